<!-- a -->
<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6d714109-d6f4-4bb9-a5f4-24ddfeb3cbc9" serial="1">
<!-- b -->
<snapshot uri="https://rpki.test/rrdp-xml-comments/6d714109-d6f4-4bb9-a5f4-24ddfeb3cbc9/1/snapshot.xml" hash="bc5718dd29fa759ca060ebfa5d85c413697795f1f549a9a4b54837b0cf1a68a8"/>
</notification>
<!-- c -->
