<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0f979726-e2df-4a45-a164-5140f8ca9e70" serial="2">
<snapshot uri="https://rpki.test/rrdp-snapshot-hash-on-warm-cache/0f979726-e2df-4a45-a164-5140f8ca9e70/2/snapshot.xml" hash="a73b4113470c12d473268d2895f9e11ba3ac387fd25c91797ce38f5ebff5a2b0"/>
</notification>
