<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3dfd8570-6db0-49e8-aad0-cb39d81b61a1" serial="4">
<snapshot uri="https://rpki.test/3dfd8570-6db0-49e8-aad0-cb39d81b61a1/4/snapshot.xml" hash="a417b04aa39f90e3bb1bbf5f17144b85a37e37df92cc82dfe27102cc352ca706"/>
<delta serial="4" uri="https://rpki.test/3dfd8570-6db0-49e8-aad0-cb39d81b61a1/4/delta.xml" hash="8b13b48b505b79a90a749b5d0ff1a556d7893ccff0119e33c646d6b678768327"/>
</notification>
