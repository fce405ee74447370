<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b9067a42-ac05-4733-a780-18d5db8ed591" serial="1">
<snapshot uri="https://rpki.test/b9067a42-ac05-4733-a780-18d5db8ed591/1/snapshot.xml" hash="c0d953d4fb4a31b1d768da4f60f56e031388d6df6829a1f0c6652dcda8fa9035"/>
</notification>
