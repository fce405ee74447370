<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1b28164b-dc95-45dc-a82d-621493c5f062" serial="1">
<snapshot uri="https://rpki.test/http-status-429/1b28164b-dc95-45dc-a82d-621493c5f062/1/snapshot.xml" hash="3f98f0497beae8111da7da263ff66afb03610b8c0ae5d7a6be505c5f49bff59d"/>
</notification>
