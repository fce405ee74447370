<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="32ea3d95-8c8a-4200-aa10-110903666ae3" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-replaced-hash/32ea3d95-8c8a-4200-aa10-110903666ae3/1/snapshot.xml" hash="62eeed919d65258b5b8dbab4bfc6a15a980dcb4f42a865865222a74b771dccc4"/>
</notification>
