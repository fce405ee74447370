<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e783b634-7c89-48e0-a16d-0e42394820f8" serial="2">
<snapshot uri="https://rpki.test/e783b634-7c89-48e0-a16d-0e42394820f8/2/snapshot.xml" hash="070387a2ba390becf8e250f48b451b2e37d9c70fc3dd785ec0882134da0ef202"/>
<delta serial="2" uri="https://rpki.test/e783b634-7c89-48e0-a16d-0e42394820f8/2/delta.xml" hash="bc904927d7d768414e1adfb0dd582746d587549626926c07979f2c40ba6d71dc"/>
</notification>
