<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="33b2ffe5-420c-426e-a222-f43b47875fef" serial="3">
<snapshot uri="https://rpki.test/http-not-modified-always/33b2ffe5-420c-426e-a222-f43b47875fef/3/snapshot.xml" hash="1dd28879c6016ea3aea68928c34214fa6cca4572ed7358358fc4442d6026c66d"/>
</notification>
