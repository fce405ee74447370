<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ee412833-89a0-4300-a3ed-c1bd6a6c3d15" serial="1">
<snapshot uri="https://rpki.test/ee412833-89a0-4300-a3ed-c1bd6a6c3d15/1/snapshot.xml" hash="04ebadeb6902b6386f11d2d3dca47311b44e429d9b613a5ea8b23e9c03b95c9e"/>
</notification>
