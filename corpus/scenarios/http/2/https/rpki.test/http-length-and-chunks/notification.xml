<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a0df43d-99ed-428b-a96d-186e4472adfe" serial="2">
<snapshot uri="https://rpki.test/http-length-and-chunks/9a0df43d-99ed-428b-a96d-186e4472adfe/2/snapshot.xml" hash="f526521e1c35603fd0b7bfa120d2b89d7454e5aeaa8c07e8842a5324a50093cf"/>
</notification>
