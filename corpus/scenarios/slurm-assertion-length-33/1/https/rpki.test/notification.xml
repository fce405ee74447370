<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="acc78469-bd0e-4ac3-a026-23a67a049793" serial="1">
<snapshot uri="https://rpki.test/acc78469-bd0e-4ac3-a026-23a67a049793/1/snapshot.xml" hash="dc4c0f8760435db5c6854e453c2fe8e75ab8b170f28a0a135b158566087426a3"/>
</notification>
