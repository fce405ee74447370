<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1ba01027-a3d6-420e-a1eb-dd43ffa5066d" serial="2">
<snapshot uri="https://rpki.test/1ba01027-a3d6-420e-a1eb-dd43ffa5066d/2/snapshot.xml" hash="eabb9b205dceb0395854f6af76502fbbc1c6dca2f6e13c70df90db9d68f53cfe"/>
<delta serial="2" uri="https://rpki.test/1ba01027-a3d6-420e-a1eb-dd43ffa5066d/2/delta.xml" hash="2089807daac7993e934951875556ee1403cb1f8d0da230bf45e124125807a579"/>
</notification>
