<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f71f1fc8-890c-4042-ab1a-e9241bbb1845" serial="2">
<snapshot uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/2/snapshot.xml" hash="6ca7c3b9955989b1b04fcc796590c44b5237683c3fd35d7ae580208bb837f358"/>
<delta serial="2" uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/2/delta.xml" hash="c600fa58cd888a0f439db76ff590d0d39a5e59e64cee4a7f656909be023f234e"/>
</notification>
