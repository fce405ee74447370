<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3dfd8570-6db0-49e8-aad0-cb39d81b61a1" serial="1">
<snapshot uri="https://rpki.test/3dfd8570-6db0-49e8-aad0-cb39d81b61a1/1/snapshot.xml" hash="f859f73423b74a80a8c9f4690b22802b2d114f7be50ebfca2ce41075ed5be071"/>
</notification>
