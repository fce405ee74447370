<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="04136963-8bf0-423d-ab6e-2c3cc31b3263" serial="3">
<snapshot uri="https://rpki.test/http-no-answer/04136963-8bf0-423d-ab6e-2c3cc31b3263/3/snapshot.xml" hash="8550bdb7a8d29d788170d6b5682c97090b14de476e952b2b8994a2536a80b1a4"/>
</notification>
