<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0c7108b-6875-4dc1-a8aa-c147e78fab41" serial="2">
<snapshot uri="https://rpki.test/http-gzip-length-too-small/e0c7108b-6875-4dc1-a8aa-c147e78fab41/2/snapshot.xml" hash="4ef329142b59f3621e2a06160054f89eeda50376aabd821e67be2652918390e7"/>
</notification>
