<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="cc7e8ce8-6995-41cb-a56b-368a0851078b" serial="1">
<snapshot uri="https://rpki.test/limit-https-silent/cc7e8ce8-6995-41cb-a56b-368a0851078b/1/snapshot.xml" hash="4fa3937ecc2606b83264267785be67ccaab18ea53c3c82d13a70fbdfcf1bb4aa"/>
</notification>
