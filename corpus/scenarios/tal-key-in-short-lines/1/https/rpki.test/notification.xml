<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ea092e93-2abb-4cc2-a1ff-2459abc97955" serial="1">
<snapshot uri="https://rpki.test/ea092e93-2abb-4cc2-a1ff-2459abc97955/1/snapshot.xml" hash="ca7d8407b594b77a026dd856dbb76db9f2574a702857ebb0b69cad63e676c2d3"/>
</notification>
