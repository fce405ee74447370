<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="396dd465-0c82-4edc-ae0e-2bf471ba2808" serial="1">
<snapshot uri="https://rpki.test/rrdp-new-session-next-serial/396dd465-0c82-4edc-ae0e-2bf471ba2808/1/snapshot.xml" hash="5f93a0ebd0f6d1a9086f14f9edcf6a6697736cd8b06cae1f7c4c15ce0dedb556"/>
</notification>
