<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="258ff1c0-c9b5-470a-a5a6-1a205b141bfd" serial="1">
<snapshot uri="https://rpki.test/258ff1c0-c9b5-470a-a5a6-1a205b141bfd/1/snapshot.xml" hash="67fca6a0d41cdfa8119a105195677f804ab63815529b1a0f137a3ef1923986e2"/>
</notification>
