<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ac2cdeb6-83a1-4a1c-a352-605d79aa5caa" serial="1">
<snapshot uri="https://rpki.test/ac2cdeb6-83a1-4a1c-a352-605d79aa5caa/1/snapshot.xml" hash="61aa3301160716e19d6f6b7c03b4f210880829cb652a8bef54451e0be3def731"/>
</notification>
