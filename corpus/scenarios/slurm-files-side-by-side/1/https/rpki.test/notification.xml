<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="07436a65-8d5b-4d9a-a504-2a0a689d5781" serial="1">
<snapshot uri="https://rpki.test/07436a65-8d5b-4d9a-a504-2a0a689d5781/1/snapshot.xml" hash="7d7a5b7c3aa05151af83e28cce174f065166d82e4edd57738b46c62b0b29acfd"/>
</notification>
