<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="76413ba3-9c44-4371-af48-1bba63461771" serial="3">
<snapshot uri="https://rpki.test/http-status-503/76413ba3-9c44-4371-af48-1bba63461771/3/snapshot.xml" hash="7fe5bd42ffa7194c84de169bec87e7f129d2a5bc3b1252b07fa2dbe3c163971d"/>
</notification>
