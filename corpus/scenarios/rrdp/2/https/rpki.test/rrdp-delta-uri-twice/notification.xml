<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d46fb258-2a38-4971-aba9-af5ecfd6b246" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-uri-twice/d46fb258-2a38-4971-aba9-af5ecfd6b246/2/snapshot.xml" hash="d9e01f7bb07f10ff64f2fcc3af25b8411ead5975fe1f7b4456ed747bd078c89d"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-uri-twice/d46fb258-2a38-4971-aba9-af5ecfd6b246/2/delta.xml" hash="aae501f4d3547c2e80ece49d2beabf3d0b435137c6911c86111d737d6d850916"/>
</notification>
