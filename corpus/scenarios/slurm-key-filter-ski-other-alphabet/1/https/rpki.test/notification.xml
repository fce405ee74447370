<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4bbe429-dad0-4f8c-a76a-60325549cb05" serial="1">
<snapshot uri="https://rpki.test/d4bbe429-dad0-4f8c-a76a-60325549cb05/1/snapshot.xml" hash="a3ab771487f55fdcc3f097c709f122265da5351faae3d6b0dacb5ee13563a2d4"/>
</notification>
