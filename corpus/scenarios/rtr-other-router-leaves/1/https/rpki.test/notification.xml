<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a78fd3ec-04bf-493f-a4b1-d566797e7c0a" serial="1">
<snapshot uri="https://rpki.test/a78fd3ec-04bf-493f-a4b1-d566797e7c0a/1/snapshot.xml" hash="e71157b641431c7323c02063f8b1c913cf9caa8f9863ef94fe4a7dd3f91965d7"/>
</notification>
