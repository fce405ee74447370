<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="55c79ab4-c00e-4a4a-a0eb-cad4a951636c" serial="1">
<snapshot uri="https://rpki.test/55c79ab4-c00e-4a4a-a0eb-cad4a951636c/1/snapshot.xml" hash="1de5564d35b139cf36a10e9f55c9dd107d646184aad905e1e12b85a8a4dbbabd"/>
</notification>
