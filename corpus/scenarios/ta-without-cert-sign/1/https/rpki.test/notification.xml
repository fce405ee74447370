<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="34fc8775-8930-4bf2-a639-2dc4748e9fc0" serial="1">
<snapshot uri="https://rpki.test/34fc8775-8930-4bf2-a639-2dc4748e9fc0/1/snapshot.xml" hash="916240cc54fe2cec157ade52a26c40897d8aad1286f45b3256ca1c0ae26cd982"/>
</notification>
