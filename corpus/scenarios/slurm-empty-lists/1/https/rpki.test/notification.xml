<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9136e2a1-9a8d-4561-a4c9-31289c63ebfb" serial="1">
<snapshot uri="https://rpki.test/9136e2a1-9a8d-4561-a4c9-31289c63ebfb/1/snapshot.xml" hash="a8af53ebd51a3d3f672a8c622908bac7422c4a288e92d7da8f43c79a9f84ae90"/>
</notification>
