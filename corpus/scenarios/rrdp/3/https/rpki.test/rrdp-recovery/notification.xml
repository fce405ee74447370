<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="db1e89fa-c168-40ab-abb7-dd7b40079d3f" serial="2">
<snapshot uri="https://rpki.test/rrdp-recovery/db1e89fa-c168-40ab-abb7-dd7b40079d3f/2/snapshot.xml" hash="023497541ddbc2368527f7df11bbb4dfa3cd991ea09a144bd18eb5714352039d"/>
</notification>
