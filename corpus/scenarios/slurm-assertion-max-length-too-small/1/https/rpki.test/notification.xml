<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0f0cec81-cf45-40a9-a84a-055b2be543ad" serial="1">
<snapshot uri="https://rpki.test/0f0cec81-cf45-40a9-a84a-055b2be543ad/1/snapshot.xml" hash="3c824045a893dc249685f38fc2a7d02a6d7ffff8aa7f3d112de52dc9a615cba2"/>
</notification>
