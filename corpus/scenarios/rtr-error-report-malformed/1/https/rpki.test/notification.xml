<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="51efaf8a-6186-4fe3-afb2-7b6bc4e9995a" serial="1">
<snapshot uri="https://rpki.test/51efaf8a-6186-4fe3-afb2-7b6bc4e9995a/1/snapshot.xml" hash="7721cf40409948619dac4d1aaf20b0ba99290c5c6a0c07d266ac722b6678dfb3"/>
</notification>
