<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e908fac5-cb56-4fbf-a46a-3460e0772ea5" serial="1">
<snapshot uri="https://rpki.test/e908fac5-cb56-4fbf-a46a-3460e0772ea5/1/snapshot.xml" hash="1b2c0e255c45ebbf296374ea3b1cdb85365d78759fb3aa128f39f3c7e96e21bf"/>
</notification>
