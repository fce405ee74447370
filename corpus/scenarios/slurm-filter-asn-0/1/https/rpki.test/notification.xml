<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="bde806a8-b03c-47d9-a9dc-da7c6fa12e2e" serial="1">
<snapshot uri="https://rpki.test/bde806a8-b03c-47d9-a9dc-da7c6fa12e2e/1/snapshot.xml" hash="8fc87a934e1c772b7704cf23da62929c2ad7ddc736cc71101826c6bb22d6ade0"/>
</notification>
