<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="49f671e2-deca-45b9-af2e-a0cf245b077f" serial="2">
<snapshot uri="https://rpki.test/rrdp-snapshot-unclosed-on-warm-cache/49f671e2-deca-45b9-af2e-a0cf245b077f/2/snapshot.xml" hash="ea07f6cd643a472c383e24baeff3bc0c55399c33a559e5638e281686f4e3330f"/>
</notification>
