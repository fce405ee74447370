<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8789514e-056b-45ae-aadb-a496221c7d09" serial="4294967296">
<snapshot uri="https://rpki.test/rrdp-serial-passes-32-bits/8789514e-056b-45ae-aadb-a496221c7d09/4294967296/snapshot.xml" hash="b2e5f342e59f0b23d16fd92d6902e3228b25135ff6880e7914c3f5c3590e7f11"/>
</notification>
