<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="630a0c63-9962-4db9-a353-9b63b4237e5b" serial="1">
<snapshot uri="https://rpki.test/http-retry-status-503/630a0c63-9962-4db9-a353-9b63b4237e5b/1/snapshot.xml" hash="1796141bd3626b5c66a3f7832f31db070813991bf9ee07c0bad2ca1faaa5fddd"/>
</notification>
