<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6ace3d2a-d38b-40f1-a55c-7debd288cdd8" serial="1">
<snapshot uri="https://rpki.test/6ace3d2a-d38b-40f1-a55c-7debd288cdd8/1/snapshot.xml" hash="a18244f7d150551120cadb6b1c443c23606fa30dd7e319f5d3d3ac65c0cefa60"/>
</notification>
