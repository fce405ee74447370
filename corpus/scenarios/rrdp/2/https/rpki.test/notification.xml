<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="02d12ec8-e3eb-420b-a43d-1d7115d085e4" serial="2">
<snapshot uri="https://rpki.test/02d12ec8-e3eb-420b-a43d-1d7115d085e4/2/snapshot.xml" hash="106edd46bece4627338bf3a085e5f6cad3560986b5b6615f51db33516acd4604"/>
<delta serial="2" uri="https://rpki.test/02d12ec8-e3eb-420b-a43d-1d7115d085e4/2/delta.xml" hash="efed269fda88142693e69a03d704eeead4c836bf75cacb203cd5a176e9d46212"/>
</notification>
