<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9ed3aaef-108f-4ba0-a7bc-a4080e217260" serial="1">
<snapshot uri="https://rpki.test/9ed3aaef-108f-4ba0-a7bc-a4080e217260/1/snapshot.xml" hash="9688b980b37d7070b68747c2bc3dda1631a4dcb30585114640bd83fb35528a5a"/>
</notification>
