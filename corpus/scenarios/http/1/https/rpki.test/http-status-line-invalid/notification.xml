<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5" serial="1">
<snapshot uri="https://rpki.test/http-status-line-invalid/3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5/1/snapshot.xml" hash="a6ffdc39436ee5814ab2f0b3f428a85f50fce1a3563453c70acb6f374897f0dd"/>
</notification>
