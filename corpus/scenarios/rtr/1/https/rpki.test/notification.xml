<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f71f1fc8-890c-4042-ab1a-e9241bbb1845" serial="1">
<snapshot uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/1/snapshot.xml" hash="5b35cd1d98958f2890a23ff13eb7b2500ca8cbf4db7044c9908b3360d5ce7182"/>
</notification>
