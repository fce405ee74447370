<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8c947122-d0fe-4d6a-af2d-6d050679e6f2" serial="1">
<snapshot uri="https://rpki.test/8c947122-d0fe-4d6a-af2d-6d050679e6f2/1/snapshot.xml" hash="5bf0e84dec3bb82ff4da48a92011c6904f206a64dbdbe5f21a8e92bdf79221a5"/>
</notification>
