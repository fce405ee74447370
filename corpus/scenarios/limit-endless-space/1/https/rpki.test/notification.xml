<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e6a362cf-1172-4de1-ab99-a983b9ca3c1f" serial="1">
<snapshot uri="https://rpki.test/e6a362cf-1172-4de1-ab99-a983b9ca3c1f/1/snapshot.xml" hash="8d539eb9620992d945fdd5500e91f85ddeda7eeb19e4764df7da5a7264cab84a"/>
</notification>
