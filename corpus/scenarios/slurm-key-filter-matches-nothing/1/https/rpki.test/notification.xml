<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f25b840f-6af3-4cea-a094-bc698eb4c0c4" serial="1">
<snapshot uri="https://rpki.test/f25b840f-6af3-4cea-a094-bc698eb4c0c4/1/snapshot.xml" hash="e14a6ece70b719a8124b446fa6b9e527427f45ba7e298feb05a84371387f04bc"/>
</notification>
