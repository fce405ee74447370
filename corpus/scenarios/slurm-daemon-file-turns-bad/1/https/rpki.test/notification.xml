<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="51549ca8-4617-43bf-acdf-7f183c454df4" serial="1">
<snapshot uri="https://rpki.test/51549ca8-4617-43bf-acdf-7f183c454df4/1/snapshot.xml" hash="cf674bd9da2b94f5772c0d64bdae2c2ee2f26c217e46919f7e07ec9d2a831c36"/>
</notification>
