<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1ef31c3b-1199-47b2-a32f-86af2ff9c848" serial="1">
<snapshot uri="https://rpki.test/1ef31c3b-1199-47b2-a32f-86af2ff9c848/1/snapshot.xml" hash="5b3ee04277bcd1b4ca9646134e50f9f32b088ea976110423e958216b59d9bd79"/>
</notification>
