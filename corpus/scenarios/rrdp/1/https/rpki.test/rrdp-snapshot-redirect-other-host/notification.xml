<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0e32db17-e62e-4375-a2a4-a868ce916a34" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-redirect-other-host/0e32db17-e62e-4375-a2a4-a868ce916a34/1/snapshot.xml" hash="e30d49cfe0a5ac75d9bbf396ea048feb39af14c23d5f6d3a7f198720456ec1d6"/>
</notification>
