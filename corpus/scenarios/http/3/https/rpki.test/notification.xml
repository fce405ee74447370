<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1c6153b0-3428-49f9-a283-77d4b3f75fe5" serial="3">
<snapshot uri="https://rpki.test/1c6153b0-3428-49f9-a283-77d4b3f75fe5/3/snapshot.xml" hash="814b08d5f57f9aeedba1f1a2ab167e343615e77ed1ad3ac5f7b5bcb2f0febe2f"/>
<delta serial="3" uri="https://rpki.test/1c6153b0-3428-49f9-a283-77d4b3f75fe5/3/delta.xml" hash="6bd2399b7c47319c23c9a1da91dd875e6fef838f09b53d2e535d892fccdbe25a"/>
</notification>
