<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="397a923a-7dde-47d4-ac70-56ba0785807a" serial="1">
<snapshot uri="https://rpki.test/limit-endless-object-in-delta/397a923a-7dde-47d4-ac70-56ba0785807a/1/snapshot.xml" hash="e25a26b149508e18ddadd98257542a448821a551fe6e9c5eb76bf372fc956a5b"/>
</notification>
