<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="17e2b9e5-5a8e-4c29-a82f-301996e58622" serial="1">
<snapshot uri="https://rpki.test/time-unreachable/17e2b9e5-5a8e-4c29-a82f-301996e58622/1/snapshot.xml" hash="d8c1ea8258056bfa17f976d8aab51e4727a1071fc430b6bc71a14dc3886509b7"/>
</notification>
