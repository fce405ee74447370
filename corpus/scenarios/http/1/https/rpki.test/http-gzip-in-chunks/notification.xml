<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e7bcb09f-7a5f-4329-a39d-59b5bf100984" serial="1">
<snapshot uri="https://rpki.test/http-gzip-in-chunks/e7bcb09f-7a5f-4329-a39d-59b5bf100984/1/snapshot.xml" hash="7fb55089551df04043a47d3a87f7fabdfa92af3f63c59ebb27fdc3dd077ef55c"/>
</notification>
