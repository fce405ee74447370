<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="891eef1a-f6cb-494d-aa65-23c62090b559" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-unclosed-late/891eef1a-f6cb-494d-aa65-23c62090b559/1/snapshot.xml" hash="9f8b31638dff657eec70236f84bc7fb289e9b9c231a726c51e9bc3ff613f91c5"/>
</notification>
