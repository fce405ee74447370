<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1c4216d1-d633-4473-a711-9f7c0082b607" serial="1">
<snapshot uri="https://rpki.test/1c4216d1-d633-4473-a711-9f7c0082b607/1/snapshot.xml" hash="96bc64888ed63452b140a30982718dd5316c00d3f910af993991f0398bbd6804"/>
</notification>
