<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e08ed5aa-102d-4d0d-af4e-016ca1babf77" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-above-serial/e08ed5aa-102d-4d0d-af4e-016ca1babf77/1/snapshot.xml" hash="d96af75dbe12e2a56d4c217392fa33affd6ba83d21896ea4f2ca85c887ad05d6"/>
</notification>
