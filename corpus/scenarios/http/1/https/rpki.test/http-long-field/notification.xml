<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6e36b802-9dd0-4ab7-a23e-49685788ad38" serial="1">
<snapshot uri="https://rpki.test/http-long-field/6e36b802-9dd0-4ab7-a23e-49685788ad38/1/snapshot.xml" hash="e5ed9beb24e8e798b19f9c9367affd3cca8577dc3aa65ed0c75b2cd5913d763a"/>
</notification>
