<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="697f7993-7446-48f2-a6df-d62af18ffc13" serial="2">
<snapshot uri="https://rpki.test/http-status-line-one-word/697f7993-7446-48f2-a6df-d62af18ffc13/2/snapshot.xml" hash="94eae59a265cf36bf55f1cd68a15ef36352cd63414bba362a9f7e4819d6d100a"/>
</notification>
