<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="be7b54b2-09cb-4e4b-ae6c-b68a560105bc" serial="1">
<snapshot uri="https://rpki.test/rrdp-session-of-other-server--other/be7b54b2-09cb-4e4b-ae6c-b68a560105bc/1/snapshot.xml" hash="33d121a890f699ec5035af376f6eeb1a896e2208507ac7e45cce9d814d903ecf"/>
</notification>
