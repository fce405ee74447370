<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="071feff2-838c-415e-ac2d-af367a3b4e11" serial="2">
<snapshot uri="https://rpki.test/071feff2-838c-415e-ac2d-af367a3b4e11/2/snapshot.xml" hash="450c11bb623f33d1a4710432961c0e2bc9b750d9587e5be8f50585c230b2f918"/>
<delta serial="2" uri="https://rpki.test/071feff2-838c-415e-ac2d-af367a3b4e11/2/delta.xml" hash="336856312e08b73ac0004469dfa7c2b657500bbdd433afa3283a72a317d2fa92"/>
</notification>
