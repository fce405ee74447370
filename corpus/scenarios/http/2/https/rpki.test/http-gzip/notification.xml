<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="164196c2-bdde-43ab-af5c-aa97f8246af0" serial="2">
<snapshot uri="https://rpki.test/http-gzip/164196c2-bdde-43ab-af5c-aa97f8246af0/2/snapshot.xml" hash="293cc980b1061d12b69345b2cc0c6385ef5a7061eaaa99d462960e6114ed653c"/>
<delta serial="2" uri="https://rpki.test/http-gzip/164196c2-bdde-43ab-af5c-aa97f8246af0/2/delta.xml" hash="0532b968cfc141bbc56b205a71cfde62fac3b2eed53ff192ce3ad44f2ddc6898"/>
</notification>
