<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a9f76809-fe0b-41d8-a59e-7e96e05cf6d4" serial="3">
<snapshot uri="https://rpki.test/http-lengths-differ/a9f76809-fe0b-41d8-a59e-7e96e05cf6d4/3/snapshot.xml" hash="e2edf96413b940cd1891a32da6ab5e0d0f2dea1dc35e4b6a8ad5273bff46d5e4"/>
</notification>
