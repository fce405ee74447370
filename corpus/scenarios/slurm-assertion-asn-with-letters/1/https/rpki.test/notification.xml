<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="67565bf8-ebf7-48a6-a0a7-c350da5d2390" serial="1">
<snapshot uri="https://rpki.test/67565bf8-ebf7-48a6-a0a7-c350da5d2390/1/snapshot.xml" hash="d91a4c7b204dea304a0e145d9c8723455607900cc3e6e072d1f40ad433e1a035"/>
</notification>
