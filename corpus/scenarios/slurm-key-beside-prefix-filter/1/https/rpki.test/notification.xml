<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28aa58bb-1579-4aa9-af80-5568c7325a55" serial="1">
<snapshot uri="https://rpki.test/28aa58bb-1579-4aa9-af80-5568c7325a55/1/snapshot.xml" hash="1f6b941936e34b340b7e9c627a486a75d52352d959093d901c498b955210f361"/>
</notification>
