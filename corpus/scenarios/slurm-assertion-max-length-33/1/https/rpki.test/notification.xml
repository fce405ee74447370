<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fb9410e1-fd0f-44d6-a092-b67eca2af405" serial="1">
<snapshot uri="https://rpki.test/fb9410e1-fd0f-44d6-a092-b67eca2af405/1/snapshot.xml" hash="d7c3dc602cdd8504f2a5fd736e6cb1aea438c3222afd11074a9274fc0fa157ba"/>
</notification>
