<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="92af2d1a-9ec9-47ff-a0e4-f886c2a98d48" serial="1">
<snapshot uri="https://rpki.test/http-other-content-type/92af2d1a-9ec9-47ff-a0e4-f886c2a98d48/1/snapshot.xml" hash="6311197afa4de2f12028c14d5c15793845eeb1125812ecc9dc4664ae4a1a50fa"/>
</notification>
