<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1d4e250a-b2cf-4aea-a6d7-f642b0f266e8" serial="1">
<snapshot uri="https://rpki.test/1d4e250a-b2cf-4aea-a6d7-f642b0f266e8/1/snapshot.xml" hash="0963e41d8bd25208afc01a1b1692fa93b51aafe2a70548babaf30a8ca7e9407a"/>
</notification>
