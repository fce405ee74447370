<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="20297bad-f627-44f8-aca2-837f6a33bdb8" serial="3">
<snapshot uri="https://rpki.test/http-chunk-size-too-small/20297bad-f627-44f8-aca2-837f6a33bdb8/3/snapshot.xml" hash="1043a7b8112972aa628611756e0600d27a9569afba0f2243152975e7ed475ba9"/>
</notification>
