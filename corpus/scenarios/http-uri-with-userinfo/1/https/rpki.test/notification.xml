<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b9292cdb-716e-4048-a298-3d31275b5a95" serial="1">
<snapshot uri="https://rpki.test/b9292cdb-716e-4048-a298-3d31275b5a95/1/snapshot.xml" hash="001559c42f90cd88e7e8214a88292f6ac15b3084bc6dc5404bd104850d3af48d"/>
</notification>
