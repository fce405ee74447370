<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b9a84eae-523d-4c61-ae13-7ac69d06377d" serial="4">
<snapshot uri="https://rpki.test/http-gzip-wrong-checksum/b9a84eae-523d-4c61-ae13-7ac69d06377d/4/snapshot.xml" hash="910bc48be9e71536298c99640ff98f8679fd5136918384604bdda4d90c7b3995"/>
</notification>
