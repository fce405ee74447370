<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1bcb353f-caf9-425d-a628-7c03528a30fd" serial="1">
<snapshot uri="https://rpki.test/1bcb353f-caf9-425d-a628-7c03528a30fd/1/snapshot.xml" hash="924c1a5628a0e00a3f13648b08f16faefc75e4ae513600f5ccb310d57b46419a"/>
</notification>
