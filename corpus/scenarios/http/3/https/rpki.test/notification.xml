<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3dfd8570-6db0-49e8-aad0-cb39d81b61a1" serial="3">
<snapshot uri="https://rpki.test/3dfd8570-6db0-49e8-aad0-cb39d81b61a1/3/snapshot.xml" hash="d81694a604a4f00cbbdddda2442ced858b8bfbe64445240245c8871b8d18cab3"/>
<delta serial="3" uri="https://rpki.test/3dfd8570-6db0-49e8-aad0-cb39d81b61a1/3/delta.xml" hash="2056102f1283888bac051fb4fdc47438bc12a2ea9c5d46f454e37d4fab8811ba"/>
</notification>
