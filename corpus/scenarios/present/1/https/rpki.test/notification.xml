<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7a67a1b2-1122-4414-a430-85c4e186d9c9" serial="1">
<snapshot uri="https://rpki.test/7a67a1b2-1122-4414-a430-85c4e186d9c9/1/snapshot.xml" hash="79f66d05dfc111c22e137fa12c5d1d3857642d34d81468766c0e09bdcfd228ca"/>
</notification>
