<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="071feff2-838c-415e-ac2d-af367a3b4e11" serial="1">
<snapshot uri="https://rpki.test/071feff2-838c-415e-ac2d-af367a3b4e11/1/snapshot.xml" hash="0f48ece653d5f91292925579599c356a5994ffadf60d777e72b898c903125057"/>
</notification>
