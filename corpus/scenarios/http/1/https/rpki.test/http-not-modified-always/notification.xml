<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="33b2ffe5-420c-426e-a222-f43b47875fef" serial="1">
<snapshot uri="https://rpki.test/http-not-modified-always/33b2ffe5-420c-426e-a222-f43b47875fef/1/snapshot.xml" hash="bd7cfaa9863ec8d08f1b5d2cc47610e979dd424d397abbaaca54bac64a13cad4"/>
</notification>
