<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="305670cb-b70f-483a-a357-bcbc9ea7144b" serial="1">
<snapshot uri="https://rpki.test/305670cb-b70f-483a-a357-bcbc9ea7144b/1/snapshot.xml" hash="b7803791fbbed4cd9baed74c2f68c64ce297ce316768e2a3b32265fb2838cbe9"/>
</notification>
