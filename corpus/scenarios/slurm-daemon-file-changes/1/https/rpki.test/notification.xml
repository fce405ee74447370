<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="83a05a50-d12e-4687-ae46-248d10b2054f" serial="1">
<snapshot uri="https://rpki.test/83a05a50-d12e-4687-ae46-248d10b2054f/1/snapshot.xml" hash="1b1dfa80aad518660af87a12019f3db2703b8302e95c8cd2b5cde90b7f1049bc"/>
</notification>
