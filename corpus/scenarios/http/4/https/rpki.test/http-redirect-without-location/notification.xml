<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e1b86600-e869-49f4-a5d4-28905289b607" serial="4">
<snapshot uri="https://rpki.test/http-redirect-without-location/e1b86600-e869-49f4-a5d4-28905289b607/4/snapshot.xml" hash="2d20755b1ab5e552e1adaee5b506e2f2db95157cdb5f18d4aa9ea2412428570b"/>
</notification>
