<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="861ab7e9-c983-4c22-a415-2abf831071b2" serial="1">
<snapshot uri="https://rpki.test/861ab7e9-c983-4c22-a415-2abf831071b2/1/snapshot.xml" hash="feec575517fd8e2e17138f6b5dbac7db5215e02c7a92a0e95a93e23523ab9cce"/>
</notification>
