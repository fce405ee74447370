<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ccf7713b-4466-48a6-a570-9522fe6ab21b" serial="1">
<snapshot uri="https://rpki.test/ccf7713b-4466-48a6-a570-9522fe6ab21b/1/snapshot.xml" hash="2326ccf7883ee8aab3a03ca4dc18808044b1891a84ddc5f61c6f1e6993d91ef1"/>
</notification>
