<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1f4366d0-0a5f-4a2a-af75-4cd5fca51c7e" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-hash/1f4366d0-0a5f-4a2a-af75-4cd5fca51c7e/1/snapshot.xml" hash="edf021f43da65b91c9890a86f4fc93e7cefae3833ec73e4e8a24e84a08640a42"/>
</notification>
