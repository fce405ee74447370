<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4d0bcafb-9651-4f5c-a2be-d5a2b85ae946" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-uri-dot-dot/4d0bcafb-9651-4f5c-a2be-d5a2b85ae946/1/snapshot.xml" hash="c55777603b7d92b793af14443504e4433c257e27bc9c35979d9c1973049cce44"/>
</notification>
