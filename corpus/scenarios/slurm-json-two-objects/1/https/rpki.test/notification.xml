<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="54a76b6a-110f-4e63-a191-23f951af82f8" serial="1">
<snapshot uri="https://rpki.test/54a76b6a-110f-4e63-a191-23f951af82f8/1/snapshot.xml" hash="17bb9fbc5f914ffad95804ab5e61b2d463da6852f6a320fc25ba83f448db4581"/>
</notification>
