<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="04136963-8bf0-423d-ab6e-2c3cc31b3263" serial="2">
<snapshot uri="https://rpki.test/http-no-answer/04136963-8bf0-423d-ab6e-2c3cc31b3263/2/snapshot.xml" hash="cba6a3c2a2e125eb947a781ec2cb7b86714294f34f4aceef5de3507ae3f34f24"/>
</notification>
