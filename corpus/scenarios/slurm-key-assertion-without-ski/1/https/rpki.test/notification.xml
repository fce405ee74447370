<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c456cb16-1989-46d0-abaa-4bc7a90b4fef" serial="1">
<snapshot uri="https://rpki.test/c456cb16-1989-46d0-abaa-4bc7a90b4fef/1/snapshot.xml" hash="e9ed7ce654dfefe22dd9c80b7592049f6fcbad6a6e61932861b897565be8edad"/>
</notification>
