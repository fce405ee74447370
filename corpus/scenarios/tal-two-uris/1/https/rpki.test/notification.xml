<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9d2bcad7-cb0d-448a-a782-ca31a46e69cf" serial="1">
<snapshot uri="https://rpki.test/9d2bcad7-cb0d-448a-a782-ca31a46e69cf/1/snapshot.xml" hash="5a6ac87b2902a7004ce48a923b85e0d393244615a709735074c00035866c3b55"/>
</notification>
