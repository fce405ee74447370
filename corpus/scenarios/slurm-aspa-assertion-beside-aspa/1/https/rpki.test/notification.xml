<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="728a2ba6-bd40-46a3-acea-a6cbbd280a97" serial="1">
<snapshot uri="https://rpki.test/728a2ba6-bd40-46a3-acea-a6cbbd280a97/1/snapshot.xml" hash="789079f7e9e05492041ce8d7297a2507d03a05c8b322afebaabd2e55cff4e60e"/>
</notification>
