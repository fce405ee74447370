<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="060bacc9-1a8d-4826-af97-75181875454b" serial="1">
<snapshot uri="https://rpki.test/060bacc9-1a8d-4826-af97-75181875454b/1/snapshot.xml" hash="8f7f9a7ef0b85b85ab2f1f9760b3cf589850efe71e5dbd3429622237f8e7824e"/>
</notification>
