<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="49f671e2-deca-45b9-af2e-a0cf245b077f" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-unclosed-on-warm-cache/49f671e2-deca-45b9-af2e-a0cf245b077f/1/snapshot.xml" hash="c11e4b843dce7279cea8aadb2694c6182a7401f5a645b1265a4843bb33f522f9"/>
</notification>
