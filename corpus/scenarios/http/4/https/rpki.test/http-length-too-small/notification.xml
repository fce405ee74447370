<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8" serial="4">
<snapshot uri="https://rpki.test/http-length-too-small/6be7fd96-9ee4-4ba7-a10c-95f8f4200fd8/4/snapshot.xml" hash="4fbaeecb1edd73de1b0527469bf72d10c4b7cbadab0d12375d47bdca51e97692"/>
</notification>
