<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7eafe5d1-e0fc-4238-aa94-5f05d2168bc3" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-session/7eafe5d1-e0fc-4238-aa94-5f05d2168bc3/1/snapshot.xml" hash="42e8229569bd0282dd35e4498439fac299b1ac283364a3f15feb84b5c3219ebf"/>
</notification>
