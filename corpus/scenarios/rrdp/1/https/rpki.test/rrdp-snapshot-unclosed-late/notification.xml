<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="20c229af-005e-4d93-a619-9e8dd8170b8f" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-unclosed-late/20c229af-005e-4d93-a619-9e8dd8170b8f/1/snapshot.xml" hash="acbed85426d693bbb693ce70f1de595786f90a22be4ee62dbe7d0d0e986b95e5"/>
</notification>
