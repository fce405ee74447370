<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8447764b-5cb2-43d4-aacb-d5d355311a4e" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-withdraws-foreign--other/8447764b-5cb2-43d4-aacb-d5d355311a4e/2/snapshot.xml" hash="651f0430e1c0b51f4ba01cf6d66877d53f9271ddc13541a053c618edef0072a4"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-withdraws-foreign--other/8447764b-5cb2-43d4-aacb-d5d355311a4e/2/delta.xml" hash="bdad7d9d5f1c8b9244f126466aece977cf83f455a8559e65aeaded1243b12a1d"/>
</notification>
