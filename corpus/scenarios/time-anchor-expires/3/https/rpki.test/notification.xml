<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e3f3c47e-aee9-44ca-aa07-5e7034e50dd2" serial="3">
<snapshot uri="https://rpki.test/e3f3c47e-aee9-44ca-aa07-5e7034e50dd2/3/snapshot.xml" hash="b060e8f34d6ac19639da043e00c8e91241f9f12c41fccbe71f6378bed1c8303b"/>
<delta serial="3" uri="https://rpki.test/e3f3c47e-aee9-44ca-aa07-5e7034e50dd2/3/delta.xml" hash="1e72f14b335e4b8e72662694171366a173df58e68beb00e0614c39bc89eeda6d"/>
</notification>
