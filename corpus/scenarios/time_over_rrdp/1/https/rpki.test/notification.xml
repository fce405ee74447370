<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46e11763-a103-46ef-a0e5-c578d48dbca1" serial="1">
<snapshot uri="https://rpki.test/46e11763-a103-46ef-a0e5-c578d48dbca1/1/snapshot.xml" hash="9dad5e2b22c83c300e8aa3e7f9f82a0c1033720419e9ba0c656dce5ee01ef13f"/>
</notification>
