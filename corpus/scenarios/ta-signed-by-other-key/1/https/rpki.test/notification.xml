<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4b841867-00ea-49b4-a4aa-bbff9bd9a83c" serial="1">
<snapshot uri="https://rpki.test/4b841867-00ea-49b4-a4aa-bbff9bd9a83c/1/snapshot.xml" hash="b7ac507689cdd19cbb005de5bc49f81a8f50ad60c1efe06f3f1adeef17710efe"/>
</notification>
