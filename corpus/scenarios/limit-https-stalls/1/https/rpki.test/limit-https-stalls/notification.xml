<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4fc0ea6a-5a25-424b-a10c-5f6a0a1665dd" serial="1">
<snapshot uri="https://rpki.test/limit-https-stalls/4fc0ea6a-5a25-424b-a10c-5f6a0a1665dd/1/snapshot.xml" hash="e9140b10b5ad497eb5cb8d729b6ab4332d878deb81ea3645d7b502b488ea1469"/>
</notification>
