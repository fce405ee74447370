<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2c934373-094d-439a-a6b7-7ede62de251a" serial="2">
<snapshot uri="https://rpki.test/http-chunk-size-invalid/2c934373-094d-439a-a6b7-7ede62de251a/2/snapshot.xml" hash="0dc7877c5b2a6d6d7d3f2d25d7be462e0c91100de2d6f6168c27da32ec66c9ea"/>
</notification>
