<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="55c98e8e-3ac8-4184-aa2c-247c8730afe1" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-redirect-other-scheme/55c98e8e-3ac8-4184-aa2c-247c8730afe1/1/snapshot.xml" hash="36bc1978e936048ac81950be0f10ee1520a9ed48b75783bf58ec3d69eb9b3fdb"/>
</notification>
