<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="143d77bd-94f7-496c-a0d7-2a1e1336fa43" serial="1">
<snapshot uri="https://other-origin.test/http-uri-with-userinfo/143d77bd-94f7-496c-a0d7-2a1e1336fa43/1/snapshot.xml" hash="68772a32a70164892e8637debce8fec893e0c2de40647867cd589ea8502b732c"/>
</notification>
