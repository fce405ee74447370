<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f2309697-fe20-4efb-ae1a-64f4804fe8b0" serial="3">
<snapshot uri="https://rpki.test/f2309697-fe20-4efb-ae1a-64f4804fe8b0/3/snapshot.xml" hash="516047a6225f15d0853c9089a0e411b4aed91210b8045d4d443c1a20e77b980a"/>
<delta serial="3" uri="https://rpki.test/f2309697-fe20-4efb-ae1a-64f4804fe8b0/3/delta.xml" hash="8a029be835a46ccb386558d0585b295d471d1ed12d9845247c3b22989c3fb57d"/>
</notification>
