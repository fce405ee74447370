<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="871ad1c1-d80b-4396-a180-a50564a85fbd" serial="1">
<snapshot uri="https://rpki.test/871ad1c1-d80b-4396-a180-a50564a85fbd/1/snapshot.xml" hash="1311719ffe466a82892c9aa25b75281937119a9ea68293c626949a64681a71f6"/>
</notification>
