<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a0df43d-99ed-428b-a96d-186e4472adfe" serial="1">
<snapshot uri="https://rpki.test/http-length-and-chunks/9a0df43d-99ed-428b-a96d-186e4472adfe/1/snapshot.xml" hash="4b62cf9f461b9a89d7d4084b5efc083999dd1ba1514fcbff79621459968953c0"/>
</notification>
