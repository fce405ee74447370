<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b2badb21-39dd-4310-aae4-bbf5b19124fd" serial="1">
<snapshot uri="https://rpki.test/b2badb21-39dd-4310-aae4-bbf5b19124fd/1/snapshot.xml" hash="e9c0655fbf341ad2aa1dd510c1bc47f1959e331c52fe4fd7ba5de5af295b8784"/>
</notification>
