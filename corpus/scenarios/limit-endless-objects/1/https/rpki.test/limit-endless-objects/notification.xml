<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0ff944ff-14c2-42a0-a6fa-fb36e4c7a35a" serial="1">
<snapshot uri="https://rpki.test/limit-endless-objects/0ff944ff-14c2-42a0-a6fa-fb36e4c7a35a/1/snapshot.xml" hash="e0c7b7f1af09e5f08a4f4cfad6a7afd941f22e321fc074d8a9221d0848238ae7"/>
</notification>
