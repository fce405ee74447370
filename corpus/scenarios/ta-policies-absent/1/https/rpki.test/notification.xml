<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c554a84e-c188-465b-a6b8-9a370ee5f28d" serial="1">
<snapshot uri="https://rpki.test/c554a84e-c188-465b-a6b8-9a370ee5f28d/1/snapshot.xml" hash="7f63c6cd305689ce2a8ab78147cd41976bbf775e0bfa03de5f75f1a766ac4741"/>
</notification>
