<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="74a95f7b-dcc9-4c8e-a1e9-ee8a688cbb9c" serial="1">
<snapshot uri="https://rpki.test/74a95f7b-dcc9-4c8e-a1e9-ee8a688cbb9c/1/snapshot.xml" hash="b1b7ecee0ca79ac22853b1156c4bce40a1c827fb34a0bfd4291ca90ee05c29df"/>
</notification>
