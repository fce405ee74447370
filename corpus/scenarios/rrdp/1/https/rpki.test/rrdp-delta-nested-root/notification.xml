<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="844ac529-5a9d-4970-a60d-97ca1b085ebe" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-nested-root/844ac529-5a9d-4970-a60d-97ca1b085ebe/1/snapshot.xml" hash="f67c368407ea4c0fb71cf979061c2b1fc500803350a907a932f5fa3b622e9409"/>
</notification>
