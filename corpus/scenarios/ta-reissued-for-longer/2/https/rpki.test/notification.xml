<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9ed3aaef-108f-4ba0-a7bc-a4080e217260" serial="2">
<snapshot uri="https://rpki.test/9ed3aaef-108f-4ba0-a7bc-a4080e217260/2/snapshot.xml" hash="ce79a47076c5c3a12cf12f2b091cc40d68f42deed4f55776f74f8451140832ee"/>
<delta serial="2" uri="https://rpki.test/9ed3aaef-108f-4ba0-a7bc-a4080e217260/2/delta.xml" hash="3c712dbfaee7f4d8a0943345323a57e505942ad42e90925dd5f8bb93f6ed697d"/>
</notification>
