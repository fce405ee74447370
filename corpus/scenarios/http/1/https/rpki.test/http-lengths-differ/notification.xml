<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a9f76809-fe0b-41d8-a59e-7e96e05cf6d4" serial="1">
<snapshot uri="https://rpki.test/http-lengths-differ/a9f76809-fe0b-41d8-a59e-7e96e05cf6d4/1/snapshot.xml" hash="4aaa02b26cae7a9fde427e36b6d29b6104c206774372043b0122cfbf0a1462e1"/>
</notification>
