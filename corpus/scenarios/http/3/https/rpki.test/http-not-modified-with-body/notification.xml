<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3471611d-8c7f-4761-a983-fe03451a505d" serial="3">
<snapshot uri="https://rpki.test/http-not-modified-with-body/3471611d-8c7f-4761-a983-fe03451a505d/3/snapshot.xml" hash="390656653c603525f8be151013745e94c4ba4468b7843ac54672f77fdbba29d4"/>
</notification>
