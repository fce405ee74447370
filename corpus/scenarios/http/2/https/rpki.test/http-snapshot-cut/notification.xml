<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="14129991-cdcb-467b-a883-4c8a16df286f" serial="2">
<snapshot uri="https://rpki.test/http-snapshot-cut/14129991-cdcb-467b-a883-4c8a16df286f/2/snapshot.xml" hash="923c99f1f650ba46711db7e7240643467e3b794a357f47d4449ab616fdededd8"/>
</notification>
