<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d7732257-17f9-4152-ac6e-60a57686073a" serial="1">
<snapshot uri="https://rpki.test/d7732257-17f9-4152-ac6e-60a57686073a/1/snapshot.xml" hash="3abac7b01a9d55902e4c525c0d17978e02375ae00b6552fbab5307d1c3306236"/>
</notification>
