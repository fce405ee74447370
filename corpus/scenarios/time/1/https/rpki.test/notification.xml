<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7b6347d2-8edd-435d-aed3-38fa26270170" serial="1">
<snapshot uri="https://rpki.test/7b6347d2-8edd-435d-aed3-38fa26270170/1/snapshot.xml" hash="d2f5c58f08f5ab7d1fdc79ec3d79cb339e529a2e1e6ec5978168576c676d297e"/>
</notification>
