<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c1cb07d9-da30-47b9-a519-c1309f2b6949" serial="1">
<snapshot uri="https://rpki.test/c1cb07d9-da30-47b9-a519-c1309f2b6949/1/snapshot.xml" hash="852d1469b226df9f3b87e20ab46d4a49a32a43069cff1b2209db4cc68db3caeb"/>
</notification>
