<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a13fac60-7ff6-4b4a-aaff-b2e731c12a18" serial="1">
<snapshot uri="https://rpki.test/limit-https-endless-head/a13fac60-7ff6-4b4a-aaff-b2e731c12a18/1/snapshot.xml" hash="5e9fd19e781463a6840bd1200f18cd2ae29fa2e92c8ce38156e50c9c078fc3c4"/>
</notification>
