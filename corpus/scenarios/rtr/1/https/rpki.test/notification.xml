<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f71f1fc8-890c-4042-ab1a-e9241bbb1845" serial="1">
<snapshot uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/1/snapshot.xml" hash="1017fa2d0fd2c9214d93db0b34712f00a3decb414889a1d6ef6799a5715157fb"/>
</notification>
