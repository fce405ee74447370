<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9c957825-91a4-49a1-a3a9-6631fe47dcf0" serial="1">
<snapshot uri="https://rpki.test/9c957825-91a4-49a1-a3a9-6631fe47dcf0/1/snapshot.xml" hash="f68b4e27af118449126344308b1a98f61adf4649952e5e818ad1391920804745"/>
</notification>
