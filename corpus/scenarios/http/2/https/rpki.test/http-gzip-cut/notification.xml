<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e" serial="2">
<snapshot uri="https://rpki.test/http-gzip-cut/22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e/2/snapshot.xml" hash="cc932f6f26c3bf494a130206073d9af518ba0ce6e477ae495f3f2384936f2356"/>
</notification>
