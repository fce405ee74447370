<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3806a2d2-939d-45d3-a958-d017faeffa2b" serial="1">
<snapshot uri="https://rpki.test/3806a2d2-939d-45d3-a958-d017faeffa2b/1/snapshot.xml" hash="8b4f372d5ebb3c364fe30fa2d1c62e8dd489b5206d118a751929f2cc9c082889"/>
</notification>
