<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ff4e843e-944f-4b9a-a3e7-0a9d984c5426" serial="4">
<snapshot uri="https://rpki.test/http-no-last-chunk/ff4e843e-944f-4b9a-a3e7-0a9d984c5426/4/snapshot.xml" hash="925edf03d480d3a9500ced8b7fc909c748cde0de75291f2e4e081b1c0e4aa1b8"/>
</notification>
