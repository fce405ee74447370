<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28d95565-e01c-4b53-a98d-b463ab795483" serial="3">
<snapshot uri="https://rpki.test/28d95565-e01c-4b53-a98d-b463ab795483/3/snapshot.xml" hash="d1ee0f09bf5a20016294c7d21cd51d868fa274b15ab7f04de03d2afd9868b757"/>
<delta serial="3" uri="https://rpki.test/28d95565-e01c-4b53-a98d-b463ab795483/3/delta.xml" hash="e61160f8f98f7d52d4ca94e963df39f7ac682492c03dce153f67fcc5059f7f4e"/>
</notification>
