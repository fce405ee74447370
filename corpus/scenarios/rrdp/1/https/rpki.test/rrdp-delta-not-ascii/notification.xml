<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="94be748e-00d8-4333-a6a9-d4d6fcfaa586" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-not-ascii/94be748e-00d8-4333-a6a9-d4d6fcfaa586/1/snapshot.xml" hash="535625006b344dc8e4384fefb472534766e1a8e42e1793682e4bd7dd1a99929a"/>
</notification>
