<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0038f3e0-85c3-465c-a4dc-aba5b4445658" serial="2">
<snapshot uri="https://rpki.test/0038f3e0-85c3-465c-a4dc-aba5b4445658/2/snapshot.xml" hash="e61f89b9c49b0ab720b1fab0ce0c7b25c2add36c483350c958914f8dc65b35e5"/>
<delta serial="2" uri="https://rpki.test/0038f3e0-85c3-465c-a4dc-aba5b4445658/2/delta.xml" hash="85ab4360ecb8b0a261cd3e09daccac07fe7221a2f22c644cedcd432e52816a04"/>
</notification>
