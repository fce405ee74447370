<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0c7108b-6875-4dc1-a8aa-c147e78fab41" serial="3">
<snapshot uri="https://rpki.test/http-gzip-length-too-small/e0c7108b-6875-4dc1-a8aa-c147e78fab41/3/snapshot.xml" hash="4b7d20b0cc65dbe7527549faa7475eaf05b2ba91f679a15e90cbc420a3b2e9e3"/>
</notification>
