<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9371437d-1c92-40df-a955-54d4625bdf1e" serial="1">
<snapshot uri="https://rpki.test/9371437d-1c92-40df-a955-54d4625bdf1e/1/snapshot.xml" hash="cd949bd4bd3c8b34b21dcd2f5a018117e4f39116e30b4bc1d20a45f38ddcc730"/>
</notification>
