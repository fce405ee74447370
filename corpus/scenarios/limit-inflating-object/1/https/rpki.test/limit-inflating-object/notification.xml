<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="40f00cd3-27ce-4151-a8a6-9a4d90e89d5d" serial="1">
<snapshot uri="https://rpki.test/limit-inflating-object/40f00cd3-27ce-4151-a8a6-9a4d90e89d5d/1/snapshot.xml" hash="f45b3a4cc32cc3ecea91f7018804ea132e3f2ada0e93f942258875353b21b890"/>
</notification>
