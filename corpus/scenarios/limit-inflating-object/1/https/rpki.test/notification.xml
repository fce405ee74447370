<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="32a6cc08-c437-45ca-a58d-067535d54dfc" serial="1">
<snapshot uri="https://rpki.test/32a6cc08-c437-45ca-a58d-067535d54dfc/1/snapshot.xml" hash="61355e7da802b3c006d06f1bc44a2acbe41e8509d025efa666daa501ecf0e69d"/>
</notification>
