<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3086437b-48e4-4797-a653-a68fc9635e31" serial="1">
<snapshot uri="https://rpki.test/3086437b-48e4-4797-a653-a68fc9635e31/1/snapshot.xml" hash="e78239d01e8f0fc718e79ae0f491f88dda4ff6937a48460c1719ed68b092e619"/>
</notification>
