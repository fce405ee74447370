<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ac2181d6-b12e-4221-a2db-0b3f19120d9b" serial="1">
<snapshot uri="https://rpki.test/ac2181d6-b12e-4221-a2db-0b3f19120d9b/1/snapshot.xml" hash="c856b9798d4cba21b13c9d5616acb610569fddc32afe2baf7913258092167f7a"/>
</notification>
