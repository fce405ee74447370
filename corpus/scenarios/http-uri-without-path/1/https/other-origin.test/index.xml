<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3bfe7cf9-7c23-4e25-ac5d-b94247ec4ad5" serial="1">
<snapshot uri="https://other-origin.test/http-uri-without-path/3bfe7cf9-7c23-4e25-ac5d-b94247ec4ad5/1/snapshot.xml" hash="98e826b012faf958a7f439d4176cfc7917d46d4604f9739e29ddc64999a78761"/>
</notification>
