<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46f9d484-e6b0-4b4b-a9b2-ea662cadd688" serial="1">
<snapshot uri="https://rpki.test/http-gzip-then-zeros/46f9d484-e6b0-4b4b-a9b2-ea662cadd688/1/snapshot.xml" hash="278c1a25f3246f29e2414091e505d22ae894eabbbec4d235d45f88913c6652a6"/>
</notification>
