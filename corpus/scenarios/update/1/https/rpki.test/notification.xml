<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="14afab8f-1915-4bc4-a41d-0aab9c1dff08" serial="1">
<snapshot uri="https://rpki.test/14afab8f-1915-4bc4-a41d-0aab9c1dff08/1/snapshot.xml" hash="8aa41a0fe2f27182429947a112822c2fec8cf9e1802a1d60127924817fb67869"/>
</notification>
