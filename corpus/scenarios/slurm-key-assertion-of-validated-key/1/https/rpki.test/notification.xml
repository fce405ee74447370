<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7bf9d2d4-f8d5-443a-a5fd-db11a45bff08" serial="1">
<snapshot uri="https://rpki.test/7bf9d2d4-f8d5-443a-a5fd-db11a45bff08/1/snapshot.xml" hash="11a343b967a59126152c44530b19f498fec209f321fa8d7d0762ec3055831951"/>
</notification>
