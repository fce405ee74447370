<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3b4d4686-a82b-4787-a6c6-0d33bc117fb4" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-status-404/3b4d4686-a82b-4787-a6c6-0d33bc117fb4/1/snapshot.xml" hash="45112d98c6f14dc3d449c7760828fe2fd94f3ced43dceaae704795087e14f95a"/>
</notification>
