<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e" serial="1">
<snapshot uri="https://rpki.test/http-gzip-cut/22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e/1/snapshot.xml" hash="91e93caf83d8c055aea7dc946e4f5dec2a9cee0918fe8f06f48ae86ad6e1154f"/>
</notification>
