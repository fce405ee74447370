<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="03bcbd1a-ff75-4915-ae98-a916e8b1b63f" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-arrives-late/03bcbd1a-ff75-4915-ae98-a916e8b1b63f/1/snapshot.xml" hash="c4e44756f3b80cac8c995569289c4dd8722de1fbae37f4fa4c50a5534c6c925f"/>
</notification>
