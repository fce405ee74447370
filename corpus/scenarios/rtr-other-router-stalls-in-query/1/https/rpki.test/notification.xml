<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="aea30314-dc86-4201-a028-ab115a098235" serial="1">
<snapshot uri="https://rpki.test/aea30314-dc86-4201-a028-ab115a098235/1/snapshot.xml" hash="0d9ddf86bc3125c85ceffc441a39a1a651df4d5ecb77463265e90a937e42c3a2"/>
</notification>
