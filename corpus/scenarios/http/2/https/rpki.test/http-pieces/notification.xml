<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="65368bc0-0b2d-4298-a844-d3dd5cfabc5a" serial="2">
<snapshot uri="https://rpki.test/http-pieces/65368bc0-0b2d-4298-a844-d3dd5cfabc5a/2/snapshot.xml" hash="2321e44ecade42511bb60c06c958ec56d874323c743ac0740cb7284331713194"/>
<delta serial="2" uri="https://rpki.test/http-pieces/65368bc0-0b2d-4298-a844-d3dd5cfabc5a/2/delta.xml" hash="7995b90a73def1e976eeb5c735e9b00d83da5923461eef75dfd216b6628e44c7"/>
</notification>
