<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="700125bc-8a69-48a7-a68e-4c7dc2dfd4bb" serial="1">
<snapshot uri="https://rpki.test/http-valid/700125bc-8a69-48a7-a68e-4c7dc2dfd4bb/1/snapshot.xml" hash="60076f1d106fe25eb3f344630da59b99450fc0293cc610e121344d5257229e91"/>
</notification>
