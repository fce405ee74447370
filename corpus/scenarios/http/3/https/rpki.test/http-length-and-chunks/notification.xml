<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a0df43d-99ed-428b-a96d-186e4472adfe" serial="3">
<snapshot uri="https://rpki.test/http-length-and-chunks/9a0df43d-99ed-428b-a96d-186e4472adfe/3/snapshot.xml" hash="3ba94ed4bff2ad9d811cbc5730294e491542d78b701778c3e45b4f058abb695e"/>
</notification>
