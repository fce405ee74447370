<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7eafe5d1-e0fc-4238-aa94-5f05d2168bc3" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-session/7eafe5d1-e0fc-4238-aa94-5f05d2168bc3/2/snapshot.xml" hash="42bac3dcca9d5cf9a281ec29fb349b01da0d12e1ad069610923f09f7969f63b7"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-session/7eafe5d1-e0fc-4238-aa94-5f05d2168bc3/2/delta.xml" hash="b2beee7f1ed33b259768f23bf803e01697edd4da0e4594f397caa48fabb03fbe"/>
</notification>
