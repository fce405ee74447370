<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d1ca49a5-76ef-4e3c-a54e-a9cd096e5217" serial="2">
<snapshot uri="https://rpki.test/d1ca49a5-76ef-4e3c-a54e-a9cd096e5217/2/snapshot.xml" hash="49c9912847e168dbc40a36c4c772fe954d1cf3dc54657be50ee4141979507604"/>
<delta serial="2" uri="https://rpki.test/d1ca49a5-76ef-4e3c-a54e-a9cd096e5217/2/delta.xml" hash="8891c716c4da05f9fdd27ce5eeaf85d5f60ee26a62898c539f2ee89597d57147"/>
</notification>
