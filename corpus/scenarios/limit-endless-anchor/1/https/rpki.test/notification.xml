<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0928a39c-851e-429e-ad3f-96ecf8364e58" serial="1">
<snapshot uri="https://rpki.test/0928a39c-851e-429e-ad3f-96ecf8364e58/1/snapshot.xml" hash="249472edf29f6ac1002c99934288c98f6013a91ac402da321c36a8d5417fc389"/>
</notification>
