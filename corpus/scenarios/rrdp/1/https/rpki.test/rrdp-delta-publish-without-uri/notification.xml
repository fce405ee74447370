<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="80d943c0-e8d0-4f0e-af82-9c0490546c41" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-publish-without-uri/80d943c0-e8d0-4f0e-af82-9c0490546c41/1/snapshot.xml" hash="34de1da87b284cc29b70dc99c83340b63e2675b4865a3f2716a53e39a784fa2a"/>
</notification>
