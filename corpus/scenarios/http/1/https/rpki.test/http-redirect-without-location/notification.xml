<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e1b86600-e869-49f4-a5d4-28905289b607" serial="1">
<snapshot uri="https://rpki.test/http-redirect-without-location/e1b86600-e869-49f4-a5d4-28905289b607/1/snapshot.xml" hash="7a5e19233a2faa6245c4ee1f25d7dee9c96a9161bd5dd4d3f63fb698d903bf72"/>
</notification>
