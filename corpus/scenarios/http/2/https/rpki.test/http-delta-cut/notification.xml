<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4abfe3d2-20c4-48fa-aabd-bd065e10c8e1" serial="2">
<snapshot uri="https://rpki.test/http-delta-cut/4abfe3d2-20c4-48fa-aabd-bd065e10c8e1/2/snapshot.xml" hash="5a4f4ba30dcf88cd1c5d633fe75de48ac2540fb755b403cac1fc1b17a6712db2"/>
<delta serial="2" uri="https://rpki.test/http-delta-cut/4abfe3d2-20c4-48fa-aabd-bd065e10c8e1/2/delta.xml" hash="b3fb514b3ae8ffd2325c8317808c245a31fab52357d3f5080d83161a4429a83b"/>
</notification>
