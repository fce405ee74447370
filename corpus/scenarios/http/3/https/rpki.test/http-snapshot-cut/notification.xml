<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="14129991-cdcb-467b-a883-4c8a16df286f" serial="3">
<snapshot uri="https://rpki.test/http-snapshot-cut/14129991-cdcb-467b-a883-4c8a16df286f/3/snapshot.xml" hash="2ce58f5ca2d267fc903036c1f37ae994b9726154f7af5308a1b15cd2e64f1e05"/>
</notification>
