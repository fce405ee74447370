<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="32ea3d95-8c8a-4200-aa10-110903666ae3" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-replaced-hash/32ea3d95-8c8a-4200-aa10-110903666ae3/2/snapshot.xml" hash="1c6a8d699c4e811a03159a9fa87390ff1d6239b4a51dcbb2c212a46da5149d64"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-replaced-hash/32ea3d95-8c8a-4200-aa10-110903666ae3/2/delta.xml" hash="753ca2cbdde5df15f7f490c5b8fd025ab9571ef6296be0c909e733980025abd3"/>
</notification>
