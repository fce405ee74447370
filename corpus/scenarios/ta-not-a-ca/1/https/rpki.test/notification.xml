<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ba63b5dd-1aa5-4233-a07b-756d74610cd1" serial="1">
<snapshot uri="https://rpki.test/ba63b5dd-1aa5-4233-a07b-756d74610cd1/1/snapshot.xml" hash="59ea12ec5f1a23e91f229117ba1513285486d32c694c666acd59849c4b6e80d0"/>
</notification>
