<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="68279f6f-6f61-48dd-a045-625635ae6a9a" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-status-404/68279f6f-6f61-48dd-a045-625635ae6a9a/2/snapshot.xml" hash="6eed91154ef0f472ac7a5387f87b18d61565aa4d2c6ddc1f68d98c1feda5d3d0"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-status-404/68279f6f-6f61-48dd-a045-625635ae6a9a/2/delta.xml" hash="3c90f6af718b3cfa8c6b89ea8b6938a3e175d5845b92ff8edd7d2e393e5aa6ac"/>
</notification>
