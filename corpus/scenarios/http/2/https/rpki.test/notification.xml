<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3dfd8570-6db0-49e8-aad0-cb39d81b61a1" serial="2">
<snapshot uri="https://rpki.test/3dfd8570-6db0-49e8-aad0-cb39d81b61a1/2/snapshot.xml" hash="782c850e3b0740f5e9d58a216eafaaa5ab6d67e75282f7880e4d62c7adc94b55"/>
<delta serial="2" uri="https://rpki.test/3dfd8570-6db0-49e8-aad0-cb39d81b61a1/2/delta.xml" hash="27856ea89104682e18fafb382c1d4185134131084655798879988468847673ac"/>
</notification>
