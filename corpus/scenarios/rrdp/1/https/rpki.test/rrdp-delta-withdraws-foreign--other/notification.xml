<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8447764b-5cb2-43d4-aacb-d5d355311a4e" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-withdraws-foreign--other/8447764b-5cb2-43d4-aacb-d5d355311a4e/1/snapshot.xml" hash="4218b44d4db368bc902d527db8197c3bbf9b28b618d34ab791d38ae85cbd544c"/>
</notification>
