<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1b87caf2-7ff4-436a-a1ad-692d603a7e24" serial="1">
<snapshot uri="https://rpki.test/1b87caf2-7ff4-436a-a1ad-692d603a7e24/1/snapshot.xml" hash="c55ce7687a04a5acb022ec6c5eec59121715f0d51712fa51e40424a294e393f4"/>
</notification>
