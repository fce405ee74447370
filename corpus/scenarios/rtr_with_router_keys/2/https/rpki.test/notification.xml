<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0a52471-6896-4b09-aea2-5a12920e84b3" serial="2">
<snapshot uri="https://rpki.test/e0a52471-6896-4b09-aea2-5a12920e84b3/2/snapshot.xml" hash="900f00da59e1be3a7f0e764bca3cb940e181cf089ed9d2952b27a36ec4280d74"/>
<delta serial="2" uri="https://rpki.test/e0a52471-6896-4b09-aea2-5a12920e84b3/2/delta.xml" hash="b1ad547ed259407c67df34226fba4a309bc48661b22e2eb2341ec0cbf9db551a"/>
</notification>
