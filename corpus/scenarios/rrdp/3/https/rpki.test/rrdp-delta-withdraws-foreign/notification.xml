<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="51557432-bb4d-467f-a512-863538012b6b" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-withdraws-foreign/51557432-bb4d-467f-a512-863538012b6b/2/snapshot.xml" hash="5b80b3503698a5af40da36ff9381d12558af06a3cc5a81bc906991353fcf1fae"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-withdraws-foreign/51557432-bb4d-467f-a512-863538012b6b/2/delta.xml" hash="7247e8c3a95d8d6cf5c2abacbfcaba0b8e98dde14b1c2e89da5b198329186b75"/>
</notification>
