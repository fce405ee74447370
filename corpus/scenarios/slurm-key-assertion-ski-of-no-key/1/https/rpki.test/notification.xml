<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="11292504-91b2-4f31-a5b3-034e3ff6d1e2" serial="1">
<snapshot uri="https://rpki.test/11292504-91b2-4f31-a5b3-034e3ff6d1e2/1/snapshot.xml" hash="40a8ea014fe74f34410b49dd60026eabec33b39efa826ad30946818d91c10104"/>
</notification>
