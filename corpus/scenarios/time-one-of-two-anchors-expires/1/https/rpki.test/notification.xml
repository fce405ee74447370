<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e32e96aa-0e29-445f-a425-32bbe4c6f0e2" serial="1">
<snapshot uri="https://rpki.test/e32e96aa-0e29-445f-a425-32bbe4c6f0e2/1/snapshot.xml" hash="4fcf0029089aa0d97d50604e1a4419be9fd69cf9940217089fc09a7f57eea48b"/>
</notification>
