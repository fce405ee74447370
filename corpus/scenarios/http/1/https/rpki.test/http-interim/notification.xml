<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="eff0e705-ea27-4e60-ab25-e9ba30bb25d1" serial="1">
<snapshot uri="https://rpki.test/http-interim/eff0e705-ea27-4e60-ab25-e9ba30bb25d1/1/snapshot.xml" hash="f296ca8ddd1cbfa78c429ecdc1a04bb201bc25ef478a561439e1594679a58482"/>
</notification>
