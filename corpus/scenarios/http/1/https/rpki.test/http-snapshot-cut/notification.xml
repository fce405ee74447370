<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="14129991-cdcb-467b-a883-4c8a16df286f" serial="1">
<snapshot uri="https://rpki.test/http-snapshot-cut/14129991-cdcb-467b-a883-4c8a16df286f/1/snapshot.xml" hash="98cb398995e93a40950b4609607343fd2d81c639b502e373e8f6f99c56c0aafb"/>
</notification>
