<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="31df93e5-212e-4e73-a865-596be4aef6aa" serial="1">
<snapshot uri="https://rpki.test/31df93e5-212e-4e73-a865-596be4aef6aa/1/snapshot.xml" hash="e6043aa8c112e3ba6e8b5bc965524a52bca6b4e9c31832fe9c011bdbfd6cc4f3"/>
</notification>
