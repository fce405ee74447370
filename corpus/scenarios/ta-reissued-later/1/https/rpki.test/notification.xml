<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="67d0c0c0-74c7-4a3c-a1a9-1c61c16d2031" serial="1">
<snapshot uri="https://rpki.test/67d0c0c0-74c7-4a3c-a1a9-1c61c16d2031/1/snapshot.xml" hash="2464b9d574a922e61411fdc9978d66d91237998e455cf1e2aff8461e67813a23"/>
</notification>
