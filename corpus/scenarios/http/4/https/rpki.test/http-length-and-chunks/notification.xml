<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a0df43d-99ed-428b-a96d-186e4472adfe" serial="4">
<snapshot uri="https://rpki.test/http-length-and-chunks/9a0df43d-99ed-428b-a96d-186e4472adfe/4/snapshot.xml" hash="0a6352bab730208aaa91cef886b955076511e0eeea508c106cc5a28d8eb30473"/>
</notification>
