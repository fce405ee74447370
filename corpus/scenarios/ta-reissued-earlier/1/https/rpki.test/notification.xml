<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d1ca49a5-76ef-4e3c-a54e-a9cd096e5217" serial="1">
<snapshot uri="https://rpki.test/d1ca49a5-76ef-4e3c-a54e-a9cd096e5217/1/snapshot.xml" hash="fac51fbb20789cb5a8caa89a36b418e5996485834d71154d4a1d9948818c6963"/>
</notification>
