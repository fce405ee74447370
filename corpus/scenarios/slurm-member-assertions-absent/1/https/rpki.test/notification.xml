<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9b2ede8c-22eb-40d3-adeb-6866538f8c93" serial="1">
<snapshot uri="https://rpki.test/9b2ede8c-22eb-40d3-adeb-6866538f8c93/1/snapshot.xml" hash="9b095e7e1244586a10e5e93b4314c60dde19b9d1ee33502439a5fd4df46996dd"/>
</notification>
