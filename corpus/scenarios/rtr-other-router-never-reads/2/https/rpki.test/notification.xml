<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c1cb07d9-da30-47b9-a519-c1309f2b6949" serial="2">
<snapshot uri="https://rpki.test/c1cb07d9-da30-47b9-a519-c1309f2b6949/2/snapshot.xml" hash="4c1052475079f7ff7b9873526625470b1f643b26c57ffc0e419388dbd77803c0"/>
<delta serial="2" uri="https://rpki.test/c1cb07d9-da30-47b9-a519-c1309f2b6949/2/delta.xml" hash="4ec5d2019dcbbabf146fa0895dac610b28c7a1f928f5b5b64ca5bb14b3f72d43"/>
</notification>
