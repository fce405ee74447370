<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0c7108b-6875-4dc1-a8aa-c147e78fab41" serial="1">
<snapshot uri="https://rpki.test/http-gzip-length-too-small/e0c7108b-6875-4dc1-a8aa-c147e78fab41/1/snapshot.xml" hash="9f4e226fc3b3839c6a1627d25cb0ed46a3bb65c3a13f86e09e3d66e211db9609"/>
</notification>
