<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c09e207d-4352-4597-ae7d-6341f1fe9c5a" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-unclosed-half-applied/c09e207d-4352-4597-ae7d-6341f1fe9c5a/2/snapshot.xml" hash="aae972239cc2f71d3bddea3359280675784fffcfc00b3d9b561b19a90f460eab"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-unclosed-half-applied/c09e207d-4352-4597-ae7d-6341f1fe9c5a/2/delta.xml" hash="6c29a0c7c1689c1f4ec2f2e0168e6a59ac2a39ec541881aa74f8e77d5cd2f316"/>
</notification>
