<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="071feff2-838c-415e-ac2d-af367a3b4e11" serial="3">
<snapshot uri="https://rpki.test/071feff2-838c-415e-ac2d-af367a3b4e11/3/snapshot.xml" hash="44f89cb9876469b3a6496341a9e81b1b6bbbd6777261150b4e45d77bae901628"/>
<delta serial="3" uri="https://rpki.test/071feff2-838c-415e-ac2d-af367a3b4e11/3/delta.xml" hash="a650d9a2deba5291146a468cc78374447a983451722eb1c52eaa6ff632bf2d17"/>
</notification>
