<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0c7108b-6875-4dc1-a8aa-c147e78fab41" serial="4">
<snapshot uri="https://rpki.test/http-gzip-length-too-small/e0c7108b-6875-4dc1-a8aa-c147e78fab41/4/snapshot.xml" hash="30d90d9457b3eea745fccf80b03797daf71ca2dbaea83ab8240bcaf14a4e08aa"/>
</notification>
