<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="80d943c0-e8d0-4f0e-af82-9c0490546c41" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-publish-without-uri/80d943c0-e8d0-4f0e-af82-9c0490546c41/2/snapshot.xml" hash="3850f5c47a11a33d791ab61f0584ef8a1f619c5451268890d8de9975f15343e3"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-publish-without-uri/80d943c0-e8d0-4f0e-af82-9c0490546c41/2/delta.xml" hash="1aa01c73ad10439baa129c797f33ff7467b33cdd2e0224e02e151723f27c138a"/>
</notification>
