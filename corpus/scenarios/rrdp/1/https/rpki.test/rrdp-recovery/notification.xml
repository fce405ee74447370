<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="db1e89fa-c168-40ab-abb7-dd7b40079d3f" serial="1">
<snapshot uri="https://rpki.test/rrdp-recovery/db1e89fa-c168-40ab-abb7-dd7b40079d3f/1/snapshot.xml" hash="46a008e8fee873e50c62d857f833c18379608cd34788b45910c4c9ce36b65b64"/>
</notification>
