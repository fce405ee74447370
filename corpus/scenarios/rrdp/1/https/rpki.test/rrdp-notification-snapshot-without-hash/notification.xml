<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="35eb5f8e-4c99-4e15-aeaa-05f545967d69" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-snapshot-without-hash/35eb5f8e-4c99-4e15-aeaa-05f545967d69/1/snapshot.xml"/>
</notification>
