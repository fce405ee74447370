<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46a8030a-5bae-4785-aebc-4a9fb7bc96d1" serial="2">
<snapshot uri="https://rpki.test/http-ended-by-close/46a8030a-5bae-4785-aebc-4a9fb7bc96d1/2/snapshot.xml" hash="c90d19c1eee2282e95f0b7b245c650f8bea6aa9f4006e89a5c5f7775bf162030"/>
<delta serial="2" uri="https://rpki.test/http-ended-by-close/46a8030a-5bae-4785-aebc-4a9fb7bc96d1/2/delta.xml" hash="5615d66c55d27e970934c0c4d3e4e9dd2501ad746b18d52cd5d3569130f714c6"/>
</notification>
