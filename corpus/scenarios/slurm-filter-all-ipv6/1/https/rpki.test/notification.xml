<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="68dcc5dd-2d63-448e-a4ef-456b62ed58eb" serial="1">
<snapshot uri="https://rpki.test/68dcc5dd-2d63-448e-a4ef-456b62ed58eb/1/snapshot.xml" hash="4b8b0fec2d16b1829d7e0736526c836c9ecc2e7efade12133e4d39a28cf911ad"/>
</notification>
