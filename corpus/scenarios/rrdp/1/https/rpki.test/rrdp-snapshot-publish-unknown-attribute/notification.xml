<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2acd6883-1ddb-44f7-a587-7cd600f39def" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-publish-unknown-attribute/2acd6883-1ddb-44f7-a587-7cd600f39def/1/snapshot.xml" hash="6b620f9dbf93cb6acad45d966b199c946868af4ae29beb1706f21a09bd51be33"/>
</notification>
