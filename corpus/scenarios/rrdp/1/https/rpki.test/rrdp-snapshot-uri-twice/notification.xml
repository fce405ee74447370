<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7151d5e2-b5ca-495e-a0c6-b190817dac96" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-uri-twice/7151d5e2-b5ca-495e-a0c6-b190817dac96/1/snapshot.xml" hash="0e781ff0f8be26c4345c6a7106191813a69c22ac59f84e54f2dcd6d207e508e9"/>
</notification>
