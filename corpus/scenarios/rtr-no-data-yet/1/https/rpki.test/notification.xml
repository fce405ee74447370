<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2fc6a565-7b88-4bd5-a3ee-532cd19e9ae7" serial="1">
<snapshot uri="https://rpki.test/2fc6a565-7b88-4bd5-a3ee-532cd19e9ae7/1/snapshot.xml" hash="f5fd7cded4db5ed2bd554b6c5c239a5d4b9f5e5351d50c7230787470ac66707e"/>
</notification>
