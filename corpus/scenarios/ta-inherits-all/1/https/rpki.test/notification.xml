<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="aa4ae267-97f6-4039-a3ab-d42c1024c184" serial="1">
<snapshot uri="https://rpki.test/aa4ae267-97f6-4039-a3ab-d42c1024c184/1/snapshot.xml" hash="592be78ef6bbf2a1dc65c4eff2f43309666fb4c363f56c43f3e05289be52d51e"/>
</notification>
