<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fbbaa6d3-fbab-476b-afdf-77228dd4fa4d" serial="1">
<snapshot uri="https://rpki.test/fbbaa6d3-fbab-476b-afdf-77228dd4fa4d/1/snapshot.xml" hash="62a4eaea432854159cbd7d342425911b128446d06c99200558e8d660c3e20d7c"/>
</notification>
