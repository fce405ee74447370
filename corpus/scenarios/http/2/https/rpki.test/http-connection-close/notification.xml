<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a3524261-adec-48b8-a4ae-d087de0ba462" serial="2">
<snapshot uri="https://rpki.test/http-connection-close/a3524261-adec-48b8-a4ae-d087de0ba462/2/snapshot.xml" hash="e33f0b671fd97ce9157badf6822e73da8c2a2c84a77dc60501b7157e39ae4db8"/>
<delta serial="2" uri="https://rpki.test/http-connection-close/a3524261-adec-48b8-a4ae-d087de0ba462/2/delta.xml" hash="66e06fceeef0732e3f48c47e6d85d751d14a5e485f7cafc6ea33691cf776d1dc"/>
</notification>
