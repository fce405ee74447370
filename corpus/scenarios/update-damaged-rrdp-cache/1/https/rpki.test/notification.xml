<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e2ea3a26-fdbd-4369-a7a0-22b9fa4a12fb" serial="1">
<snapshot uri="https://rpki.test/e2ea3a26-fdbd-4369-a7a0-22b9fa4a12fb/1/snapshot.xml" hash="5ebc3036fd9c7a9f124665c2d891d3e3908a33e20b67a8c20b06433fbca8d21a"/>
</notification>
