<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fe909781-b95c-4e08-a071-85df7384006b" serial="1">
<snapshot uri="https://rpki.test/fe909781-b95c-4e08-a071-85df7384006b/1/snapshot.xml" hash="6a094d3d11534942d541acab4da44270f5df363f9f313a75a068d4fdbebcd002"/>
</notification>
