<!DOCTYPE notification>
<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3a9bdf26-c4ca-487d-ab8e-703ab104e06d" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-doctype/3a9bdf26-c4ca-487d-ab8e-703ab104e06d/1/snapshot.xml" hash="7e4ef88667060e6c571c6e4fc41b85b407ad72cb54b2f34b07651c19bf4e62f4"/>
</notification>
