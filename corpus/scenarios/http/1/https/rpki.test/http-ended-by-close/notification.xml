<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46a8030a-5bae-4785-aebc-4a9fb7bc96d1" serial="1">
<snapshot uri="https://rpki.test/http-ended-by-close/46a8030a-5bae-4785-aebc-4a9fb7bc96d1/1/snapshot.xml" hash="6da63b600f8dbaf80e3eca8c707938bd3152ce6a38a5d8ff351d9087c067ee7b"/>
</notification>
