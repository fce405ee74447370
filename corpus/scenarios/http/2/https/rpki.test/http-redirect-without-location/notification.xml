<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e1b86600-e869-49f4-a5d4-28905289b607" serial="2">
<snapshot uri="https://rpki.test/http-redirect-without-location/e1b86600-e869-49f4-a5d4-28905289b607/2/snapshot.xml" hash="2e24437aa5c24c47db57c51e6f333ea546578fa6f1d7902b732ec2c57d2ea835"/>
</notification>
