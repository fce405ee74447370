<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1c6153b0-3428-49f9-a283-77d4b3f75fe5" serial="1">
<snapshot uri="https://rpki.test/1c6153b0-3428-49f9-a283-77d4b3f75fe5/1/snapshot.xml" hash="e7c50c2a9e83349f35c3a1226207512a015dfc176c5567a6fe20d76c5b2e9a47"/>
</notification>
