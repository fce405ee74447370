<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e32e96aa-0e29-445f-a425-32bbe4c6f0e2" serial="2">
<snapshot uri="https://rpki.test/e32e96aa-0e29-445f-a425-32bbe4c6f0e2/2/snapshot.xml" hash="25a09a56dec125df8679a9c2b18b6383b92d8314e34cdb69e48ec06b32cccd9d"/>
<delta serial="2" uri="https://rpki.test/e32e96aa-0e29-445f-a425-32bbe4c6f0e2/2/delta.xml" hash="c94a532b31740ac46013c2321729eda4b431312d7a2f52358f37a7fde4029e31"/>
</notification>
