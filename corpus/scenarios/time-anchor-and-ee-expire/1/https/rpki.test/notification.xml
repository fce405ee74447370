<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8047b718-12fe-49bd-a6fa-ff3f7984eb1a" serial="1">
<snapshot uri="https://rpki.test/8047b718-12fe-49bd-a6fa-ff3f7984eb1a/1/snapshot.xml" hash="a34a8d0d1da52f32aab78087d9ce116e2eee0289f97806e03a2044f65b00ff21"/>
</notification>
