<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="95d8af9c-ee39-440f-a3a6-b00bf6b13a64" serial="1">
<snapshot uri="https://rpki.test/rrdp-deltas-spread-update/95d8af9c-ee39-440f-a3a6-b00bf6b13a64/1/snapshot.xml" hash="8622ae98de9a7829586cc97ec39ed6d3f4e386db4fd4986cd80e333d3d009828"/>
</notification>
