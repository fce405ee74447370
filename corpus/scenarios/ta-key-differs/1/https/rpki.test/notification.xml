<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d5b621ea-cc8e-4bcf-a6ff-ffd85cca8f40" serial="1">
<snapshot uri="https://rpki.test/d5b621ea-cc8e-4bcf-a6ff-ffd85cca8f40/1/snapshot.xml" hash="b0bae955427430208961a0f9fe25db4920072f5e0144472005e9b5bee281c15f"/>
</notification>
