<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="15c977a3-e236-4a60-aaf1-5b7dec7ee96d" serial="1">
<snapshot uri="https://rpki.test/15c977a3-e236-4a60-aaf1-5b7dec7ee96d/1/snapshot.xml" hash="b8b8691e89c894c353b180a9cbb865dbc3633cda1a32a16b062d2e314f1a1293"/>
</notification>
