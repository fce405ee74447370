<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ca680701-918f-4d85-ad41-d2e2013f2452" serial="2">
<snapshot uri="https://rpki.test/http-redirect-loop/ca680701-918f-4d85-ad41-d2e2013f2452/2/snapshot.xml" hash="1a3e9551fe7e44d19d5cb6c49149f4b889acc14ccb9fa867c51ffb46a70113b6"/>
</notification>
