<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46f9d484-e6b0-4b4b-a9b2-ea662cadd688" serial="2">
<snapshot uri="https://rpki.test/http-gzip-then-zeros/46f9d484-e6b0-4b4b-a9b2-ea662cadd688/2/snapshot.xml" hash="22657e9f48c28a69d6332646e3e11f270ad3382db4d64db7ce370fbdba3659d1"/>
</notification>
