<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2ea80e83-1547-4cc9-a5d9-f4da9a991040" serial="2">
<snapshot uri="https://rpki.test/2ea80e83-1547-4cc9-a5d9-f4da9a991040/2/snapshot.xml" hash="022d8492b86313dbaae8bd127614cc761fa84a189dcb1886b49ae33365435740"/>
<delta serial="2" uri="https://rpki.test/2ea80e83-1547-4cc9-a5d9-f4da9a991040/2/delta.xml" hash="84d4fc2ccb85873cd10bafa129ec6acc95bde66e24a1975bff0b6bec6082a620"/>
</notification>
