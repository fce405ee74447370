<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="95e11949-1225-4355-a029-40a307ea6e02" serial="1">
<snapshot uri="https://rpki.test/rrdp-fallback-after-bad-snapshot/95e11949-1225-4355-a029-40a307ea6e02/1/snapshot.xml" hash="7f1673fe6fefe1d154f065d36b8ee9b56c40e27928113e5d4071bfa11669d3b0"/>
</notification>
