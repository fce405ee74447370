<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b9a84eae-523d-4c61-ae13-7ac69d06377d" serial="1">
<snapshot uri="https://rpki.test/http-gzip-wrong-checksum/b9a84eae-523d-4c61-ae13-7ac69d06377d/1/snapshot.xml" hash="b7029f2a3ad860717d9c8de45d9c8716111a8c23d44b95b37343d2c36c26277c"/>
</notification>
