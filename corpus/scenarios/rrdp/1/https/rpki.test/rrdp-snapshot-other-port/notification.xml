<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1b6563fe-a2ea-44af-a472-bdc253243fb8" serial="1">
<snapshot uri="https://rpki.test:8443/rrdp-snapshot-other-port/1b6563fe-a2ea-44af-a472-bdc253243fb8/1/snapshot.xml" hash="1750489b2a39f1e044dfc240b3c86031a77a0697f62a3cbeeb70cf77ddfbf19f"/>
</notification>
