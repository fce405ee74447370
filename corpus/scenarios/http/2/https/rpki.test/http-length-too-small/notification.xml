<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8" serial="2">
<snapshot uri="https://rpki.test/http-length-too-small/6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8/2/snapshot.xml" hash="53bd595fffb8264f02542f27fdf6127a3e05b4a22fd4bc5bfd7be347084bf51a"/>
</notification>
