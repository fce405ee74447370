<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a689e90-c0f2-4581-a080-a21043d4cfd2" serial="1">
<snapshot uri="https://rpki.test/9a689e90-c0f2-4581-a080-a21043d4cfd2/1/snapshot.xml" hash="d3f432868fe531f21928a6263b326eeb2cdb8958fe776b09ab8b03d3cedbebb0"/>
</notification>
