<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0459cd62-6085-465e-a94a-c4083f6a21c2" serial="1">
<snapshot uri="https://rpki.test/0459cd62-6085-465e-a94a-c4083f6a21c2/1/snapshot.xml" hash="7ca31d2ddf693a16b044643fa9eefa4ae0386f6cc98716e7c7cb684cb48b2c24"/>
</notification>
