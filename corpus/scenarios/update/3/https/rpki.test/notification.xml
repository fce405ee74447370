<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="14afab8f-1915-4bc4-a41d-0aab9c1dff08" serial="3">
<snapshot uri="https://rpki.test/14afab8f-1915-4bc4-a41d-0aab9c1dff08/3/snapshot.xml" hash="8c8eccfa8b6e3993be5e303dbd38e23a00fa45c6d2bf13cdbba943c163f3f106"/>
<delta serial="3" uri="https://rpki.test/14afab8f-1915-4bc4-a41d-0aab9c1dff08/3/delta.xml" hash="17e969215b3552d5af0e9e9b28992c58c3d9b247d74f20d0f26ddd81ddb2b258"/>
</notification>
