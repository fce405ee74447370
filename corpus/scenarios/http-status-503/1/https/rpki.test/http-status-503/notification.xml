<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="76413ba3-9c44-4371-af48-1bba63461771" serial="1">
<snapshot uri="https://rpki.test/http-status-503/76413ba3-9c44-4371-af48-1bba63461771/1/snapshot.xml" hash="2c8314026f648ed8e2f371b0d841a8f6f1c91e30d93f959191e5aae359ffe66a"/>
</notification>
