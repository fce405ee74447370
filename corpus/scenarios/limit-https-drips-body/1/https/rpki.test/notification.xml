<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1d94b646-3d2f-4b1b-a66e-e0da4d7a5498" serial="1">
<snapshot uri="https://rpki.test/1d94b646-3d2f-4b1b-a66e-e0da4d7a5498/1/snapshot.xml" hash="40ed86885c5f691a57d3a73a8106e5f51c6549e7da7501b6fd5439fad9eb3e6a"/>
</notification>
