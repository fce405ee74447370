<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="55e4ec52-f67e-4958-a26e-fd84be996447" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-listed-twice/55e4ec52-f67e-4958-a26e-fd84be996447/1/snapshot.xml" hash="1c9510710d52d2e51d0461a4db9598cc595565459d48edcaba3ccaf72f5f36fb"/>
</notification>
