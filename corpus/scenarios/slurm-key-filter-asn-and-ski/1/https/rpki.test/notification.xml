<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="aed75bb7-6344-4c88-ae1d-b1077ee51827" serial="1">
<snapshot uri="https://rpki.test/aed75bb7-6344-4c88-ae1d-b1077ee51827/1/snapshot.xml" hash="f651fffbe1d4ac54de224ec7551c931bab61240733c7ebbfb028f2bc7b1cb410"/>
</notification>
