<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ea0d910e-4cb4-4be5-a878-0a97d501a4f7" serial="1">
<snapshot uri="https://rpki.test/ea0d910e-4cb4-4be5-a878-0a97d501a4f7/1/snapshot.xml" hash="b9f1eb1db7863f90ab4755a81739653b957acb7f24f24301b2607150faaa5ede"/>
</notification>
