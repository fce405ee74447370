<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b3740ef5-53fd-48c9-a21c-5b348ef36db9" serial="1">
<snapshot uri="https://rpki.test/b3740ef5-53fd-48c9-a21c-5b348ef36db9/1/snapshot.xml" hash="505f9fd7b66873d21629bcf374ece84a4a2ef925a631f53b56c1b1e3bb0ecfb5"/>
</notification>
