<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f71f1fc8-890c-4042-ab1a-e9241bbb1845" serial="3">
<snapshot uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/3/snapshot.xml" hash="f06ab28db04cd29c1401764de86e1fcc18441bd29f972ddd1154269ef12afb3e"/>
<delta serial="3" uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/3/delta.xml" hash="a19bfa7defeacc8ce7c0566c433ed3cf935f7b2a336249970a5426b957a7a6d1"/>
</notification>
