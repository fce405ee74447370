<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7313d30c-9849-4d26-a43b-0f5eaedfbf4a" serial="1">
<snapshot uri="https://rpki.test/7313d30c-9849-4d26-a43b-0f5eaedfbf4a/1/snapshot.xml" hash="31008b072009f55a0f9db413f90280666c59222950080f0d06c69aa430baeb1e"/>
</notification>
