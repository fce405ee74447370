<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1694b56d-53fa-4fb3-a9b9-3d7a1b0b2d95" serial="1">
<snapshot uri="https://rpki.test/1694b56d-53fa-4fb3-a9b9-3d7a1b0b2d95/1/snapshot.xml" hash="a4a5fc244d488f823acf0ada607d022e6363ec1b446b05bfca9f14ac99e24ab8"/>
</notification>
