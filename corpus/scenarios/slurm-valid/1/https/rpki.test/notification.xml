<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4a31c574-e65e-4c85-a573-c33ae92395e5" serial="1">
<snapshot uri="https://rpki.test/4a31c574-e65e-4c85-a573-c33ae92395e5/1/snapshot.xml" hash="b8af3099024f0997f61d24baec1aab3fc317858760eeda0b1de96028059d6936"/>
</notification>
