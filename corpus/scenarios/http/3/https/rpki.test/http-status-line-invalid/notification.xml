<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5" serial="3">
<snapshot uri="https://rpki.test/http-status-line-invalid/3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5/3/snapshot.xml" hash="eec7569c820d04af765e57283f21137ebafcb0af1a4ac0d4a00988c3673b4368"/>
</notification>
