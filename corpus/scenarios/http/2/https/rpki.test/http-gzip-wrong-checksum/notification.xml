<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b9a84eae-523d-4c61-ae13-7ac69d06377d" serial="2">
<snapshot uri="https://rpki.test/http-gzip-wrong-checksum/b9a84eae-523d-4c61-ae13-7ac69d06377d/2/snapshot.xml" hash="444cca85b58a838646c7ce0757798efb518dd6414c731a25775bb09443f7ca8e"/>
</notification>
