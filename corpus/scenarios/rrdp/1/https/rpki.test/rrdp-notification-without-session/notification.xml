<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-without-session/db01ec8e-f59a-4dc0-ab19-2677223a2b11/1/snapshot.xml" hash="f69c34d914ea82eab7ee0eaeaa64ed10ca2bf6badb189f909ae4ac6da94dfe6c"/>
</notification>
