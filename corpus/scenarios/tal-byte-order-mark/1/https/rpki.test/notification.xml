<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="feb3f12e-f947-46c9-a229-f46932afc3b7" serial="1">
<snapshot uri="https://rpki.test/feb3f12e-f947-46c9-a229-f46932afc3b7/1/snapshot.xml" hash="6b87517ec791fa78e2cf253da6a3a4992c9ba4744ee7f53e0b41f3423cbf9191"/>
</notification>
