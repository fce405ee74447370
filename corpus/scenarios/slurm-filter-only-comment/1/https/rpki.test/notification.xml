<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="5c00f701-195a-4a6d-aaf3-8b131f26ac5d" serial="1">
<snapshot uri="https://rpki.test/5c00f701-195a-4a6d-aaf3-8b131f26ac5d/1/snapshot.xml" hash="d5751b108ae2fdb3e0677689110e7b89993bd9a1f89a9ae64c6f6355d45ec919"/>
</notification>
