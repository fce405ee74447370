<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a4bc7e23-f4a3-41bd-a40e-e4e3dde8e334" serial="1">
<snapshot uri="https://rpki.test/a4bc7e23-f4a3-41bd-a40e-e4e3dde8e334/1/snapshot.xml" hash="b726ee0b258fe1b0fc1f8cdab6161e6a625c5f32e8fd770e367c7e359b616d97"/>
</notification>
