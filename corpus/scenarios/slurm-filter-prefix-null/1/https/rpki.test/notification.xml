<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="be53b1f1-2006-4d1b-ab93-f69cc39da54e" serial="1">
<snapshot uri="https://rpki.test/be53b1f1-2006-4d1b-ab93-f69cc39da54e/1/snapshot.xml" hash="6ee9d3484ccd4160ca6b70201d80f0b5312f5c9b3ac53440ade48e68ebd3cd00"/>
</notification>
