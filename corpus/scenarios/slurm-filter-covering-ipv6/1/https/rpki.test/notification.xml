<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9efc9158-9f2f-48a0-ab3b-85ebb5581893" serial="1">
<snapshot uri="https://rpki.test/9efc9158-9f2f-48a0-ab3b-85ebb5581893/1/snapshot.xml" hash="6c0e7a642007c043a691bfbb15436f73ad690915c2af37dc8c3baa484020b101"/>
</notification>
