<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8dd3efc7-18e6-43e5-af14-9bf71133c329" serial="1">
<snapshot uri="https://rpki.test/8dd3efc7-18e6-43e5-af14-9bf71133c329/1/snapshot.xml" hash="970eb0b4024831db74f25abe907c1e97d11ab8cb4cd23a3912159d9f3e122810"/>
</notification>
