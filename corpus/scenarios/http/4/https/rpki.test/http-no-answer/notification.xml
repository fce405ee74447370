<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="04136963-8bf0-423d-ab6e-2c3cc31b3263" serial="4">
<snapshot uri="https://rpki.test/http-no-answer/04136963-8bf0-423d-ab6e-2c3cc31b3263/4/snapshot.xml" hash="8bc304981869607a89dfb45417a3315448491c82338eae3f650931036f316ab0"/>
</notification>
