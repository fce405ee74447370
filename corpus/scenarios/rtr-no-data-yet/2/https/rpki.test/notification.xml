<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2fc6a565-7b88-4bd5-a3ee-532cd19e9ae7" serial="2">
<snapshot uri="https://rpki.test/2fc6a565-7b88-4bd5-a3ee-532cd19e9ae7/2/snapshot.xml" hash="adb8765aee4530ce6300f6a18b8af474550bdd5bf29a6ee1dd2ce7667f429c22"/>
<delta serial="2" uri="https://rpki.test/2fc6a565-7b88-4bd5-a3ee-532cd19e9ae7/2/delta.xml" hash="2380da0192431f7a986b061383a582d81536a45112476e4348a312cb5b955658"/>
</notification>
