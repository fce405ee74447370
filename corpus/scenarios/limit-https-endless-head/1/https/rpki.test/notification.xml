<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e5f9d2aa-904e-41a2-a65a-297a3bb5a6d5" serial="1">
<snapshot uri="https://rpki.test/e5f9d2aa-904e-41a2-a65a-297a3bb5a6d5/1/snapshot.xml" hash="267025ae4d3961effc8326e1f76a0aab368c289a6d81bc9544fa4f5710c3903e"/>
</notification>
