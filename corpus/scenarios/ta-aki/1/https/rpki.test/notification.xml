<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1eb76041-4308-4962-a19c-f4d1d0445bce" serial="1">
<snapshot uri="https://rpki.test/1eb76041-4308-4962-a19c-f4d1d0445bce/1/snapshot.xml" hash="ac9b12fa7ba6341c6b559b2622487bfd8eb334d5b11e3f513d0cdf63f60c0f3f"/>
</notification>
