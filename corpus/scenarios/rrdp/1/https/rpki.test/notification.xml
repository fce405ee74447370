<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28d95565-e01c-4b53-a98d-b463ab795483" serial="1">
<snapshot uri="https://rpki.test/28d95565-e01c-4b53-a98d-b463ab795483/1/snapshot.xml" hash="241546e6696be0ba56e4d400357b520b9eb0050cfd58ee1c95afd0488ec35af0"/>
</notification>
