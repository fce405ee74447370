<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="609203d0-1813-4362-a0f5-d88b3a6c7d1c" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-not-ascii/609203d0-1813-4362-a0f5-d88b3a6c7d1c/1/snapshot.xml" hash="a2906e42360671ce862ef7ac2ae54da46811a255b063d6b266049793ddcec044"/>
</notification>
