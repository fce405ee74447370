<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ff4e843e-944f-4b9a-a3e7-0a9d984c5426" serial="2">
<snapshot uri="https://rpki.test/http-no-last-chunk/ff4e843e-944f-4b9a-a3e7-0a9d984c5426/2/snapshot.xml" hash="a77d9b25c04a7ffb8c43fd65e04e1a6f2262bcb072da9f4ccac96afa490c5385"/>
</notification>
