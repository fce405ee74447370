<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="adce0a03-c1c2-43df-abe0-1a599c70f4e3" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-nested-publish/adce0a03-c1c2-43df-abe0-1a599c70f4e3/1/snapshot.xml" hash="1168d1474d1a39a178c9aec8640d7958a05c4604ef71a5063d0b29c069cf6bcd"/>
</notification>
