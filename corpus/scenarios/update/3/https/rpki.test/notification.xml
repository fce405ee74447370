<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e783b634-7c89-48e0-a16d-0e42394820f8" serial="3">
<snapshot uri="https://rpki.test/e783b634-7c89-48e0-a16d-0e42394820f8/3/snapshot.xml" hash="70d9799510502bcfa78d7154c5382a6fd7d0d7968cf0cf4bf5810d35fcdd2108"/>
<delta serial="3" uri="https://rpki.test/e783b634-7c89-48e0-a16d-0e42394820f8/3/delta.xml" hash="b328129e70d9219e7ed7b4f55c7aea68a0d101f1bdacbed2f307922bea848757"/>
</notification>
