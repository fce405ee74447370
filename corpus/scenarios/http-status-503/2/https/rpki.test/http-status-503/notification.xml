<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="76413ba3-9c44-4371-af48-1bba63461771" serial="2">
<snapshot uri="https://rpki.test/http-status-503/76413ba3-9c44-4371-af48-1bba63461771/2/snapshot.xml" hash="7f06660cbe06aa9ae9ddc834719b979e603bd4a0820d048b5da01525e21f1080"/>
</notification>
