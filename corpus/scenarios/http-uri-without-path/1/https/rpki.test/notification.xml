<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1a5dd51c-1dba-48c8-a336-8fa5a2b6bdde" serial="1">
<snapshot uri="https://rpki.test/1a5dd51c-1dba-48c8-a336-8fa5a2b6bdde/1/snapshot.xml" hash="f25fee5b1a3c1fab4257d94e7b4734dc96c3a04d92686ff9810dd26a497036a4"/>
</notification>
