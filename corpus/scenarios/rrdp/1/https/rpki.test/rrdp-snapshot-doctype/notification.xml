<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6b238086-c1c6-473b-a818-35373f49e049" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-doctype/6b238086-c1c6-473b-a818-35373f49e049/1/snapshot.xml" hash="d1b1200152308db07c3ed78881a336bbcca755923a71a77db49d3f215d09f61b"/>
</notification>
