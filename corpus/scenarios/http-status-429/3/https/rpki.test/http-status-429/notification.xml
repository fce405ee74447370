<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1b28164b-dc95-45dc-a82d-621493c5f062" serial="3">
<snapshot uri="https://rpki.test/http-status-429/1b28164b-dc95-45dc-a82d-621493c5f062/3/snapshot.xml" hash="d6cfd47efc51570d3b820bb5b35076443e8536812170e65fa4f95f427239eddd"/>
</notification>
