<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="61a2fcd9-c7cd-408a-a01f-9cf0c84a91d8" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-empty-object/61a2fcd9-c7cd-408a-a01f-9cf0c84a91d8/1/snapshot.xml" hash="5c4cb0367609f21791966d321ab5cd0cc036708aa7c5ff82233b18bda3c205ba"/>
</notification>
