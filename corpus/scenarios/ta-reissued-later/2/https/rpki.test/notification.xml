<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="67d0c0c0-74c7-4a3c-a1a9-1c61c16d2031" serial="2">
<snapshot uri="https://rpki.test/67d0c0c0-74c7-4a3c-a1a9-1c61c16d2031/2/snapshot.xml" hash="d4890bc54d1509f07b2c998b67b7305d1f26cfc9a7146e21175108132f40052b"/>
<delta serial="2" uri="https://rpki.test/67d0c0c0-74c7-4a3c-a1a9-1c61c16d2031/2/delta.xml" hash="a2c876928eb034d2c4d4388ea0b85d9fe116b8b4cfe26ae298b8b3aab3d3c21d"/>
</notification>
