<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6e4a07c0-9ecf-4d78-a946-0d7ed3828400" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-unclosed/6e4a07c0-9ecf-4d78-a946-0d7ed3828400/1/snapshot.xml" hash="fc5f33d4a9e2b1d3a41d425ab9eb8657a00eb0028d94b5e51ae03157185b689c"/>

