<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2fafaf5b-8bfd-4973-a89d-a963d1cddb19" serial="2">
<snapshot uri="https://rpki.test/2fafaf5b-8bfd-4973-a89d-a963d1cddb19/2/snapshot.xml" hash="30fde01d1ff915c3386fb40314b2da9d9d73890a032ea14d10e7eafeb872683b"/>
<delta serial="2" uri="https://rpki.test/2fafaf5b-8bfd-4973-a89d-a963d1cddb19/2/delta.xml" hash="8889c224cbc2b820d63c828ff12959dea5770241f9aad9c245289fadcc41ad3c"/>
</notification>
