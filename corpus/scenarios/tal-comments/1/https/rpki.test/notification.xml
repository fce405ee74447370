<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1db62280-dd1e-44f6-ae41-321f8f20e655" serial="1">
<snapshot uri="https://rpki.test/1db62280-dd1e-44f6-ae41-321f8f20e655/1/snapshot.xml" hash="6f604f2a45829d2ae2ec9f981c7c47cb9062b34dcf72dba0add9d8a91712744d"/>
</notification>
