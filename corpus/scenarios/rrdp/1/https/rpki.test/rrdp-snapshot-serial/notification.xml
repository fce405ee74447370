<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d92bed1d-7221-4a83-a269-59b1ac77e8d3" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-serial/d92bed1d-7221-4a83-a269-59b1ac77e8d3/1/snapshot.xml" hash="c1cd110cff96ff9a2b140cc9684994c919dc0c614bd227a6af684b514891b1b5"/>
</notification>
