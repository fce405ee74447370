<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8" serial="3">
<snapshot uri="https://rpki.test/http-length-too-small/6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8/3/snapshot.xml" hash="3d34c641ea4ef53e3cd72f1dc06c282390c746dbcb366d44a524f7bb53c7cbbe"/>
</notification>
