<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2c934373-094d-439a-a6b7-7ede62de251a" serial="3">
<snapshot uri="https://rpki.test/http-chunk-size-invalid/2c934373-094d-439a-a6b7-7ede62de251a/3/snapshot.xml" hash="d7bd373a0d7fedc0cb2da913c24a46fff68af5eb246fc8357a150c7f795e4325"/>
</notification>
