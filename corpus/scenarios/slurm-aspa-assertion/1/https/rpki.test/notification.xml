<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="95194f97-8422-4a0a-aaa6-2f82e9f27329" serial="1">
<snapshot uri="https://rpki.test/95194f97-8422-4a0a-aaa6-2f82e9f27329/1/snapshot.xml" hash="59dad343b64c24a366f35c6a0be87c82f5f763cd94cde72f7e4eed24a80dc486"/>
</notification>
