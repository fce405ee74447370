<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46f9d484-e6b0-4b4b-a9b2-ea662cadd688" serial="3">
<snapshot uri="https://rpki.test/http-gzip-then-zeros/46f9d484-e6b0-4b4b-a9b2-ea662cadd688/3/snapshot.xml" hash="3805d698d94d9034e903cdfa9173b3812667c9ff7c2604823584f9779aeae9d9"/>
</notification>
