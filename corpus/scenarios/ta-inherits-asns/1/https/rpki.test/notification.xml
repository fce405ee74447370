<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="626169bd-94b8-431a-af6f-d8f33c785cfe" serial="1">
<snapshot uri="https://rpki.test/626169bd-94b8-431a-af6f-d8f33c785cfe/1/snapshot.xml" hash="0c8754f76b4355078cd320ecb8854854fad3c9b43990abd7d8bb81dbd24357f4"/>
</notification>
