<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="478ef6d7-9cd2-4a90-a8cb-bc99c195565d" serial="1">
<snapshot uri="https://rpki.test/478ef6d7-9cd2-4a90-a8cb-bc99c195565d/1/snapshot.xml" hash="915bae1aa841f01add3f6ae1c3aebe0bc6586f9065d30e3e4a88ed6048d5336b"/>
</notification>
