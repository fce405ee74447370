<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f51c38b2-5e50-44f1-a1f3-fdab17d4f930" serial="1">
<snapshot uri="https://rpki.test/f51c38b2-5e50-44f1-a1f3-fdab17d4f930/1/snapshot.xml" hash="33900e33c4cdb319b585e27887f28fdb94d5d13e3796c7a280c8661f0643e0f8"/>
</notification>
