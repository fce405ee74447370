<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d46fb258-2a38-4971-aba9-af5ecfd6b246" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-uri-twice/d46fb258-2a38-4971-aba9-af5ecfd6b246/1/snapshot.xml" hash="3bf4c1a3b657b8fe9eecb27bae2f8f88163703580119a3a49bca6cd6263b75b4"/>
</notification>
