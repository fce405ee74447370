<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="99ad6f32-f8d0-4d86-a662-69f20256f284" serial="0">
<snapshot uri="https://rpki.test/rrdp-serial-0/99ad6f32-f8d0-4d86-a662-69f20256f284/0/snapshot.xml" hash="0bb464459433e9758c1b74277f7be10767f43d5943a862de7da4105897a8ac77"/>
</notification>
