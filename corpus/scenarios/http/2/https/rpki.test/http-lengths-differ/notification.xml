<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a9f76809-fe0b-41d8-a59e-7e96e05cf6d4" serial="2">
<snapshot uri="https://rpki.test/http-lengths-differ/a9f76809-fe0b-41d8-a59e-7e96e05cf6d4/2/snapshot.xml" hash="358cc74ba479a2de866fef1807f5c6c164213646c0bf6e47079fdbe751d50b75"/>
</notification>
