<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3fd6fd6e-9b43-4968-abc6-d90a06523d2b" serial="1">
<snapshot uri="https://rpki.test/limit-inflating-space/3fd6fd6e-9b43-4968-abc6-d90a06523d2b/1/snapshot.xml" hash="383a6dd3a7dc2b3ae59a91201822f1ed5044df7abd5c73052f713fc3979ceb0d"/>
</notification>
