<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="09311242-a804-4a0e-a83f-5be74da99036" serial="1">
<snapshot uri="https://rpki.test/09311242-a804-4a0e-a83f-5be74da99036/1/snapshot.xml" hash="2fed8ac5248557bacb8145968630a9d0c008f8ddaf9e88ed36895a6c9e1405af"/>
</notification>
