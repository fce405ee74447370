<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="51557432-bb4d-467f-a512-863538012b6b" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-withdraws-foreign/51557432-bb4d-467f-a512-863538012b6b/1/snapshot.xml" hash="8c348bc97802d885d6805450df34e5cce55ccbb1f7bd45006f4ac0a74af1d381"/>
</notification>
