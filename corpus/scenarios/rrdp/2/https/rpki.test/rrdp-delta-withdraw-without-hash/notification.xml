<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a0cad78e-5f96-4f6d-a8e8-f967cd3a2a20" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-withdraw-without-hash/a0cad78e-5f96-4f6d-a8e8-f967cd3a2a20/2/snapshot.xml" hash="4b05cbc10ef5935700478dfbfdc41a7aa3f542da9fed0d9d7da599a45abdbfd5"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-withdraw-without-hash/a0cad78e-5f96-4f6d-a8e8-f967cd3a2a20/2/delta.xml" hash="a09c077de945ca9e5fef1c738f2dbbb0760d8082b345be34053d3f0e2806bfdb"/>
</notification>
