<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a0cad78e-5f96-4f6d-a8e8-f967cd3a2a20" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-withdraw-without-hash/a0cad78e-5f96-4f6d-a8e8-f967cd3a2a20/1/snapshot.xml" hash="5285f534e773016aab442b9315fac90bd7250a8663a22be419462b52fd3703b0"/>
</notification>
