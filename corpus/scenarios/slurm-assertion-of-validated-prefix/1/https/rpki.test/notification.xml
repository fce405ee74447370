<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8dfe7b97-16ae-433d-a2cb-7d8c5e0a2fd9" serial="1">
<snapshot uri="https://rpki.test/8dfe7b97-16ae-433d-a2cb-7d8c5e0a2fd9/1/snapshot.xml" hash="31c0965aa11b86d5512ce9f4b402d3a5b4c5f684d1d9a57b69d45c946980514e"/>
</notification>
