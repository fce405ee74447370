<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="697f7993-7446-48f2-a6df-d62af18ffc13" serial="1">
<snapshot uri="https://rpki.test/http-status-line-one-word/697f7993-7446-48f2-a6df-d62af18ffc13/1/snapshot.xml" hash="b1b3a990c946c46fd1acfb9a5ef6e0544e2dae5056f6faaf860ffc7322310a6a"/>
</notification>
