<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ab07abf4-cea7-4e9b-a1f7-2fe59e22d34b" serial="1">
<snapshot uri="https://rpki.test/ab07abf4-cea7-4e9b-a1f7-2fe59e22d34b/1/snapshot.xml" hash="693727a5f2411e22d57900fec3dc8b26d1792c6fbafcd03503fba0e2b5348e44"/>
</notification>
