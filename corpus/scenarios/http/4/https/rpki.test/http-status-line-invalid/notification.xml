<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5" serial="4">
<snapshot uri="https://rpki.test/http-status-line-invalid/3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5/4/snapshot.xml" hash="367a06abd4c882d77f9489570aa1f21d97986a4b4a1c0b650a2dcc33ff6989e8"/>
</notification>
