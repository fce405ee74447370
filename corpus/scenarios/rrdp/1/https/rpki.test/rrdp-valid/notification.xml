<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1deceb21-ef4a-4c40-a755-6f74280f63fc" serial="1">
<snapshot uri="https://rpki.test/rrdp-valid/1deceb21-ef4a-4c40-a755-6f74280f63fc/1/snapshot.xml" hash="481bcb3faf3aa82cf7952553ac22de52e2e66fe12c2fa3bddb258d9f33aa0e91"/>
</notification>
