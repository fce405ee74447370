<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0b3890e8-9e19-4e30-ab96-3b897193c297" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-no-snapshot/0b3890e8-9e19-4e30-ab96-3b897193c297/1/snapshot.xml" hash="f68eda2049c2d4194966e96545c8ff87c1e3ad3d50b77db54203644497499ce5"/>
</notification>
