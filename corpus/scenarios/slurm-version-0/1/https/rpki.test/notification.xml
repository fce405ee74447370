<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7d01e5cd-e853-46d5-ab3f-79ec4ff0b23b" serial="1">
<snapshot uri="https://rpki.test/7d01e5cd-e853-46d5-ab3f-79ec4ff0b23b/1/snapshot.xml" hash="6be1c2386b005dc76567b5c94db139338d6096881c7a6240c96c7a3cd472d92f"/>
</notification>
