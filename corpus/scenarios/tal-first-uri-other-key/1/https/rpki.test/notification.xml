<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="bbe2806e-38b3-4257-aa89-f5b5b2ca46a3" serial="1">
<snapshot uri="https://rpki.test/bbe2806e-38b3-4257-aa89-f5b5b2ca46a3/1/snapshot.xml" hash="eac68e21325f4ce178a08da332fe3a3034dc4c7adcb71b6a9a4eb636e275fe43"/>
</notification>
