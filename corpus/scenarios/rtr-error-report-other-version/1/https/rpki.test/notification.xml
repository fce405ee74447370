<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="039a426c-5f8a-4a5c-ae41-dc68dfb0488c" serial="1">
<snapshot uri="https://rpki.test/039a426c-5f8a-4a5c-ae41-dc68dfb0488c/1/snapshot.xml" hash="204615407db8f7f83f17b1e6129808748e85167ef80666e1b9e69812fdb11392"/>
</notification>
