<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="04136963-8bf0-423d-ab6e-2c3cc31b3263" serial="1">
<snapshot uri="https://rpki.test/http-no-answer/04136963-8bf0-423d-ab6e-2c3cc31b3263/1/snapshot.xml" hash="a253fe458080a5b8608b03fe2eb6c0de7e631bc94b9ef7645cfc855e8a646a14"/>
</notification>
