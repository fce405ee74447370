<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d2383602-1a7d-44f4-a9a3-837116df5cbb" serial="1">
<snapshot uri="https://rpki.test/d2383602-1a7d-44f4-a9a3-837116df5cbb/1/snapshot.xml" hash="178b4c674e6777c77172a1d02c98a7b9403848e02927de45bb9b264740baeeb3"/>
</notification>
