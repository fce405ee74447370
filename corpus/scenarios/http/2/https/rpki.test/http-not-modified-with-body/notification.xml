<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3471611d-8c7f-4761-a983-fe03451a505d" serial="2">
<snapshot uri="https://rpki.test/http-not-modified-with-body/3471611d-8c7f-4761-a983-fe03451a505d/2/snapshot.xml" hash="e5e5c051fa89e2afac5adaf90bedb3539a468ea31ae1984194f48790991640ff"/>
</notification>
