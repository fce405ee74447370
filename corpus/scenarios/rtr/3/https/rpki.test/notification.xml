<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f71f1fc8-890c-4042-ab1a-e9241bbb1845" serial="3">
<snapshot uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/3/snapshot.xml" hash="20fe5122079ef0ce8ba2d3670292256159cd55c52fad01a55b8a2ba3c8d0b6d0"/>
<delta serial="3" uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/3/delta.xml" hash="591e231c62fafb8647a7411e7f4303e9b94d7f5e37a1fcee677eb0f293299939"/>
</notification>
