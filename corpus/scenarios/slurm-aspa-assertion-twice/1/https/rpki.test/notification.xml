<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3dfea2db-80c3-4bb0-a92c-203c78389553" serial="1">
<snapshot uri="https://rpki.test/3dfea2db-80c3-4bb0-a92c-203c78389553/1/snapshot.xml" hash="98b23cc835a9b8bbf4c86f2b8429ec53c16da7da68d15f9d41392d3e50e8c8b4"/>
</notification>
