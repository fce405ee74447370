<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28d95565-e01c-4b53-a98d-b463ab795483" serial="2">
<snapshot uri="https://rpki.test/28d95565-e01c-4b53-a98d-b463ab795483/2/snapshot.xml" hash="3cdaf73aac6a8a9b0192dcc216b05ac496b646af70040f3a384eca0262d40616"/>
<delta serial="2" uri="https://rpki.test/28d95565-e01c-4b53-a98d-b463ab795483/2/delta.xml" hash="4e502e3f9a6da6659f98aa30dcbbc4a5c34ef2d7326a80d6f57cf7b3917be15c"/>
</notification>
