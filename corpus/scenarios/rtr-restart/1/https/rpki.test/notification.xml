<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ca886aa2-ade0-4167-a25b-51d4ca0f9a19" serial="1">
<snapshot uri="https://rpki.test/ca886aa2-ade0-4167-a25b-51d4ca0f9a19/1/snapshot.xml" hash="1dff36af804b4ebce66befcb17393c8c4c1bab7adab418998d57dd978181e646"/>
</notification>
