<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fcaaa417-55a7-4de5-a01b-8cf55bf61f0d" serial="1">
<snapshot uri="https://rpki.test/fcaaa417-55a7-4de5-a01b-8cf55bf61f0d/1/snapshot.xml" hash="be06f3edfe84b59f2499b7a0c2f7b74c603578b8084ae87af4e5d6ea1f18820c"/>
</notification>
