<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c18a69c1-4f60-4492-a82a-95c7e29a663e" serial="1">
<snapshot uri="https://rpki.test/c18a69c1-4f60-4492-a82a-95c7e29a663e/1/snapshot.xml" hash="23e7f3c6b11deaa470c5dde294fa187ec903b4e0cd7263bc6d249c7a1b880ed4"/>
</notification>
