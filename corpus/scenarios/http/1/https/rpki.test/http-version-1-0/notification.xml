<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="cbce5912-1754-4a2b-aa2a-e89df1ab1d78" serial="1">
<snapshot uri="https://rpki.test/http-version-1-0/cbce5912-1754-4a2b-aa2a-e89df1ab1d78/1/snapshot.xml" hash="72c691ea5d6c70787774c543c23755f2a97ddf5eee26bde4994ad4ebf8755901"/>
</notification>
