<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b9a84eae-523d-4c61-ae13-7ac69d06377d" serial="3">
<snapshot uri="https://rpki.test/http-gzip-wrong-checksum/b9a84eae-523d-4c61-ae13-7ac69d06377d/3/snapshot.xml" hash="3f15650a5adc1b89fb4be5403591120210a7c78c58b17226c8f1cd7de53f3d31"/>
</notification>
