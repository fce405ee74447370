<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1f4366d0-0a5f-4a2a-af75-4cd5fca51c7e" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-hash/1f4366d0-0a5f-4a2a-af75-4cd5fca51c7e/2/snapshot.xml" hash="21243476bad01415cdc2e788190f24ba861661c781db508c282d077eb4fa6621"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-hash/1f4366d0-0a5f-4a2a-af75-4cd5fca51c7e/2/delta.xml" hash="1e6d6e80e893ea72080ce5c774b1db8cc9e42b0aeea9801d2468d55ee97fd2d0"/>
</notification>
