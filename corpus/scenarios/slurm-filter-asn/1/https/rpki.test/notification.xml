<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="22b3e595-235f-4c41-a2e2-cf74668c3c40" serial="1">
<snapshot uri="https://rpki.test/22b3e595-235f-4c41-a2e2-cf74668c3c40/1/snapshot.xml" hash="3416ff65158b9832e0b058cbc7f0af21b42dec250c6e8b27caccf6ca1959ca85"/>
</notification>
