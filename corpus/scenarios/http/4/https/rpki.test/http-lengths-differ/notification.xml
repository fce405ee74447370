<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a9f76809-fe0b-41d8-a59e-7e96e05cf6d4" serial="4">
<snapshot uri="https://rpki.test/http-lengths-differ/a9f76809-fe0b-41d8-a59e-7e96e05cf6d4/4/snapshot.xml" hash="e3a35532a2f1ff6f738cd578e291086ecfe0b938648b7a78c567235bf4a63ad6"/>
</notification>
