<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2e8edc3a-e910-4f53-a4f2-14112bfca9b7" serial="1">
<snapshot uri="https://rpki.test/rrdp-deltas-publish-again/2e8edc3a-e910-4f53-a4f2-14112bfca9b7/1/snapshot.xml" hash="9e2eef31bf6a320874781b9c5a3872bf3af2e4b18133716c7472082ec97decff"/>
</notification>
