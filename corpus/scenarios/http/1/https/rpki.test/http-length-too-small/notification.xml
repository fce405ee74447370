<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8" serial="1">
<snapshot uri="https://rpki.test/http-length-too-small/6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8/1/snapshot.xml" hash="ce139cbca2bfafffa26d56c610f4083382daf76ca2d03334f0d26d189278ad1a"/>
</notification>
