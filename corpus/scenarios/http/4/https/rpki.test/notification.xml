<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="071feff2-838c-415e-ac2d-af367a3b4e11" serial="4">
<snapshot uri="https://rpki.test/071feff2-838c-415e-ac2d-af367a3b4e11/4/snapshot.xml" hash="526b4cac1b8a9b78b4279819878bc0c6fc780a124de5d7ed3f79d8245173a6e3"/>
<delta serial="4" uri="https://rpki.test/071feff2-838c-415e-ac2d-af367a3b4e11/4/delta.xml" hash="e23bbe999187be13c0d3e24702a600eafd99fa0566fd9410057fbdab179356ed"/>
</notification>
