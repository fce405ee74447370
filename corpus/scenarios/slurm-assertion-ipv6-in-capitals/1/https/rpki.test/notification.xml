<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fa0325a5-6922-4f7a-a309-5fe249ff163c" serial="1">
<snapshot uri="https://rpki.test/fa0325a5-6922-4f7a-a309-5fe249ff163c/1/snapshot.xml" hash="353c7bf428aa79d88a10f610deac238632eb3bab9e863aa79a23d4e2b2ca5ce4"/>
</notification>
