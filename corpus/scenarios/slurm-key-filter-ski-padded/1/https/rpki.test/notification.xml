<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fd12cbae-cadb-4596-a782-e7bf23c18e8d" serial="1">
<snapshot uri="https://rpki.test/fd12cbae-cadb-4596-a782-e7bf23c18e8d/1/snapshot.xml" hash="3a02c61acd4a3b2956a853e192cf45e20af2b629fad7c14b25c5aac4241ad369"/>
</notification>
