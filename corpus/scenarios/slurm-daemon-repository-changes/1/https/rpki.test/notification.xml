<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1fb570fa-e54f-409d-acb4-dcdcfb416bc2" serial="1">
<snapshot uri="https://rpki.test/1fb570fa-e54f-409d-acb4-dcdcfb416bc2/1/snapshot.xml" hash="ca42cadabbf79831608ef377875509af82eeb086d8457364e6cae6e0c502e7f3"/>
</notification>
