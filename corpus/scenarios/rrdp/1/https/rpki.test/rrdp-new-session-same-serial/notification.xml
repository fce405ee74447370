<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d0af06ec-3178-418e-a240-fb4155484cfb" serial="5">
<snapshot uri="https://rpki.test/rrdp-new-session-same-serial/d0af06ec-3178-418e-a240-fb4155484cfb/5/snapshot.xml" hash="3b9beca9f81e0f9dd1308f4b2064d261f19215f2f1f6784ac525d9e8845bbb38"/>
</notification>
