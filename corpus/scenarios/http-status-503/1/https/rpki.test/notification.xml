<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2ea80e83-1547-4cc9-a5d9-f4da9a991040" serial="1">
<snapshot uri="https://rpki.test/2ea80e83-1547-4cc9-a5d9-f4da9a991040/1/snapshot.xml" hash="045c5bfe8803af795e14b3acb1171072834d257348babb070e3cdc6b3e590dbd"/>
</notification>
