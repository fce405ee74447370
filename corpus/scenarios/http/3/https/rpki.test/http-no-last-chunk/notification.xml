<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ff4e843e-944f-4b9a-a3e7-0a9d984c5426" serial="3">
<snapshot uri="https://rpki.test/http-no-last-chunk/ff4e843e-944f-4b9a-a3e7-0a9d984c5426/3/snapshot.xml" hash="bd1e7509c34ac821605e1c2bcff8961ccd48ed369ead0e988d1aeb0c0538b824"/>
</notification>
