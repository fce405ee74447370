<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8fddde3a-a566-49fa-a795-93d164f42d45" serial="1">
<snapshot uri="https://rpki.test/8fddde3a-a566-49fa-a795-93d164f42d45/1/snapshot.xml" hash="60f67ed6797d47ef61ac61277466ff208a6bfe96ba4c2ca58af2566bd75ad2d9"/>
</notification>
