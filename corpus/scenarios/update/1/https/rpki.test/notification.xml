<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e783b634-7c89-48e0-a16d-0e42394820f8" serial="1">
<snapshot uri="https://rpki.test/e783b634-7c89-48e0-a16d-0e42394820f8/1/snapshot.xml" hash="fc09a645f97d52e68dd2a493099dd51d5202270b16f6bbbff2035930f21d0d2e"/>
</notification>
