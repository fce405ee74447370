<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2ea80e83-1547-4cc9-a5d9-f4da9a991040" serial="3">
<snapshot uri="https://rpki.test/2ea80e83-1547-4cc9-a5d9-f4da9a991040/3/snapshot.xml" hash="9a38e83bb4fbb9ae61a9ea9f12eed0e39b2b1ccd4ff40b66bdc37b958b3c8e3b"/>
<delta serial="3" uri="https://rpki.test/2ea80e83-1547-4cc9-a5d9-f4da9a991040/3/delta.xml" hash="7d9bf3921bac375680ffd3d09b111018460b5b2eb7efdedc280558dab9f978db"/>
</notification>
