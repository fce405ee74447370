<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="09389e20-6cd1-41aa-a2cd-c22a51e1a497" serial="1">
<snapshot uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/1/snapshot.xml" hash="1996308779bed11f4664895be88636e16411f2dfa1ce6c8d0bc9806a48029ff9"/>
</notification>
