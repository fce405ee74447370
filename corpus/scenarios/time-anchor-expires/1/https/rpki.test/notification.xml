<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e3f3c47e-aee9-44ca-aa07-5e7034e50dd2" serial="1">
<snapshot uri="https://rpki.test/e3f3c47e-aee9-44ca-aa07-5e7034e50dd2/1/snapshot.xml" hash="be975b1e57a07b8d6c4c3e91c16fad289100c5a907eca7fe6a5877b136f3bd44"/>
</notification>
