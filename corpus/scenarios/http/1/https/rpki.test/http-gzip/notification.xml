<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="164196c2-bdde-43ab-af5c-aa97f8246af0" serial="1">
<snapshot uri="https://rpki.test/http-gzip/164196c2-bdde-43ab-af5c-aa97f8246af0/1/snapshot.xml" hash="35da8fc02efcc0e12686c5b10be27aa4b778b5231179cc79e1e5c6f0628de4e3"/>
</notification>
