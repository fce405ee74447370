<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="697f7993-7446-48f2-a6df-d62af18ffc13" serial="4">
<snapshot uri="https://rpki.test/http-status-line-one-word/697f7993-7446-48f2-a6df-d62af18ffc13/4/snapshot.xml" hash="8545fe67de03be51c00ec1d72f0c9b7ffb052dc4dd18f2eb3a4d584fe6aba5ad"/>
</notification>
