<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d5ee49f4-6f39-4785-ae0c-f0497b95ceb1" serial="1">
<snapshot uri="https://rpki.test/limit-endless-object/d5ee49f4-6f39-4785-ae0c-f0497b95ceb1/1/snapshot.xml" hash="9bbf4d78e862099428e4e7009aa65103abf36fa24eca1271891994c2184b9376"/>
</notification>
