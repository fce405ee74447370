<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="517d98f7-3eac-4f20-aea1-8f1703134b06" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-other-host/517d98f7-3eac-4f20-aea1-8f1703134b06/1/snapshot.xml" hash="beb290e0e60845e3791cb00bdd5a872f8ae999792455e3120909832c4b92940c"/>
</notification>
