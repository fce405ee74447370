<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="597ebefc-2070-4e15-a2f4-c532be56cecb" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-hash/597ebefc-2070-4e15-a2f4-c532be56cecb/1/snapshot.xml" hash="a634356facf528f3b61ae5e749f275073cae62c6214947fc359db2f8a1ee0960"/>
</notification>
