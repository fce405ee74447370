<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0fa9f4d2-01a5-4529-a065-a3669c21619a" serial="1">
<snapshot uri="https://rpki.test/0fa9f4d2-01a5-4529-a065-a3669c21619a/1/snapshot.xml" hash="ac73075bdd1d95657e4a5ddb263ec5d9ec02c077a91cad06689bd07040057a2c"/>
</notification>
