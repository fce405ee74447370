<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="13f09688-1357-4f5f-a86e-f3f88f62602a" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-uri-dot-segment/13f09688-1357-4f5f-a86e-f3f88f62602a/1/snapshot.xml" hash="2ece66d54858016e2bee0034f189ff34fcd1d6d562f944a703ed2298a1db2761"/>
</notification>
