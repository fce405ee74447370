<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9205165b-15c0-41c3-ab49-31ea928f46b7" serial="1">
<snapshot uri="https://rpki.test/9205165b-15c0-41c3-ab49-31ea928f46b7/1/snapshot.xml" hash="5c87dd6383abe16d8bfe203202eb6f9196e30a95fb55236a2061310af2f21b6c"/>
</notification>
