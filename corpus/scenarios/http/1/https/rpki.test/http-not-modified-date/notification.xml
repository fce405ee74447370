<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e7cd5950-0144-4e18-ae84-4c7316e924cc" serial="1">
<snapshot uri="https://rpki.test/http-not-modified-date/e7cd5950-0144-4e18-ae84-4c7316e924cc/1/snapshot.xml" hash="7974dcbbe5bf73b4e1ebb9862e945eca93a1f66c08617d9cf05af57e69496dc7"/>
</notification>
