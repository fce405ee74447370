<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c1255248-ba9c-4d86-abb0-e10428a4f912" serial="1">
<snapshot uri="https://rpki.test/c1255248-ba9c-4d86-abb0-e10428a4f912/1/snapshot.xml" hash="c8e63c0560e84159370c7dba515d8de82248fe8df3a848bcd4d2a9bd21473f94"/>
</notification>
