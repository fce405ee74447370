<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9cb12411-f0b1-4d31-af02-4f35088c3252" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-version-absent/9cb12411-f0b1-4d31-af02-4f35088c3252/1/snapshot.xml" hash="8a566a2c1ce5a37e30faba3f1398988fbb2bfe2bfef3b1556372093c472149cc"/>
</notification>
