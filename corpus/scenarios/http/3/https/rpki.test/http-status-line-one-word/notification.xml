<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="697f7993-7446-48f2-a6df-d62af18ffc13" serial="3">
<snapshot uri="https://rpki.test/http-status-line-one-word/697f7993-7446-48f2-a6df-d62af18ffc13/3/snapshot.xml" hash="be035ba6a62502c69aefbc24f1314673c78f3e1f96797abe79ccc3360579d2d4"/>
</notification>
