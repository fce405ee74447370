<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="25e4ba16-cf40-4252-a063-3d022a0dd41b" serial="1">
<snapshot uri="https://rpki.test/http-no-reason-phrase/25e4ba16-cf40-4252-a063-3d022a0dd41b/1/snapshot.xml" hash="dfb72a91b0e890d673afc46858d5fa8f94f743ea0d90017233dc34c18a52581e"/>
</notification>
