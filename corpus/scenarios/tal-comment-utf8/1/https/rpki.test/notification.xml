<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="00d45605-8ee8-4a5b-a9cb-4a74665e5a17" serial="1">
<snapshot uri="https://rpki.test/00d45605-8ee8-4a5b-a9cb-4a74665e5a17/1/snapshot.xml" hash="ae01870df4af2cfbedf56d10ce87481e4c05c5b50fea5fa1293efa2acd2a122a"/>
</notification>
