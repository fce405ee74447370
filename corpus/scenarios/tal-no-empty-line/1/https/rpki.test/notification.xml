<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1147393b-20de-4f4d-a8fc-3469aa1e30be" serial="1">
<snapshot uri="https://rpki.test/1147393b-20de-4f4d-a8fc-3469aa1e30be/1/snapshot.xml" hash="648f014d62d0e10dbf0bc228d0f2dbd0654660735c80b3dbd9380994de379686"/>
</notification>
