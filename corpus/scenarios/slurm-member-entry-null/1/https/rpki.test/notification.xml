<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="debbc7f7-3f7b-46e2-a393-c756a75bf2bc" serial="1">
<snapshot uri="https://rpki.test/debbc7f7-3f7b-46e2-a393-c756a75bf2bc/1/snapshot.xml" hash="6069de383a84e5513ccb44547e08bb08ef9c45c2bf26652cace29d2d6a050ca0"/>
</notification>
