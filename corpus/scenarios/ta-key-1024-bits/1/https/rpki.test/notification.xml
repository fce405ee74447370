<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e1d1fab3-197a-4453-af93-e800260a1a9c" serial="1">
<snapshot uri="https://rpki.test/e1d1fab3-197a-4453-af93-e800260a1a9c/1/snapshot.xml" hash="5ffe8165255d64e1776898b3721066b432625dcddd399aba2a7345eb8cab6580"/>
</notification>
