<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="94be748e-00d8-4333-a6a9-d4d6fcfaa586" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-not-ascii/94be748e-00d8-4333-a6a9-d4d6fcfaa586/2/snapshot.xml" hash="13e819d19f94f0cd7056450a7e2b2a28b9ef8b62319744cc3816822f3c23708d"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-not-ascii/94be748e-00d8-4333-a6a9-d4d6fcfaa586/2/delta.xml" hash="23ada5858bb51fd0158f760e8776be0210d973de2644d70ef60f9664f1c9d605"/>
</notification>
