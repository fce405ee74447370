<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9277b913-d660-4312-af87-ba5027bfddd8" serial="1">
<snapshot uri="https://rpki.test/9277b913-d660-4312-af87-ba5027bfddd8/1/snapshot.xml" hash="82d5c3d8245eb871eaafa0af1f777eb79bdf35b2bfed36b937396ddf89f8a686"/>
</notification>
