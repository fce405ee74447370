<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f71f1fc8-890c-4042-ab1a-e9241bbb1845" serial="4">
<snapshot uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/4/snapshot.xml" hash="f91c33a3ec38d51098e2fd71ee00325ef6acada2d64a7e697d154c73980ff13d"/>
<delta serial="4" uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/4/delta.xml" hash="6e8125f02e4e7b3d9b1ff6c8c1794a80bc49abcf82864b5790c6de74884a1f1f"/>
</notification>
