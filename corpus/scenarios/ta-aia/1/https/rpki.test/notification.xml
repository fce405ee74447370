<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6f21efc6-1a50-4211-aa48-cdeccfbbcb9f" serial="1">
<snapshot uri="https://rpki.test/6f21efc6-1a50-4211-aa48-cdeccfbbcb9f/1/snapshot.xml" hash="247bedba5ca6615b48e88d47aae9cf85129a150c4aa86faa1db20de01202d873"/>
</notification>
