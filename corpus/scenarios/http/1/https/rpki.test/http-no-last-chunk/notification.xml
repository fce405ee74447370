<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ff4e843e-944f-4b9a-a3e7-0a9d984c5426" serial="1">
<snapshot uri="https://rpki.test/http-no-last-chunk/ff4e843e-944f-4b9a-a3e7-0a9d984c5426/1/snapshot.xml" hash="587a28c261d6168da64aae2adeb6a1e9a791a0db56ec2090504cf972fe45c8de"/>
</notification>
