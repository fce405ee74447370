<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b40b5f24-9b05-4a3e-a38d-e3d932ecd7a3" serial="1">
<snapshot uri="https://rpki.test/b40b5f24-9b05-4a3e-a38d-e3d932ecd7a3/1/snapshot.xml" hash="e65c4edfd2a7f23b41ad375d371d1b9defad648d5debb99100aea4d5c8f86468"/>
</notification>
