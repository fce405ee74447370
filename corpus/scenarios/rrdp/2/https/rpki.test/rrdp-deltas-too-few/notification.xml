<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fb17ecff-6841-4194-ae19-99befa4e20c1" serial="3">
<snapshot uri="https://rpki.test/rrdp-deltas-too-few/fb17ecff-6841-4194-ae19-99befa4e20c1/3/snapshot.xml" hash="4ad090dfc5330c7c5f44570ddf388dfe1353ee9b1b8ff7ea5b2dd12c9d4c1ca8"/>
<delta serial="3" uri="https://rpki.test/rrdp-deltas-too-few/fb17ecff-6841-4194-ae19-99befa4e20c1/3/delta.xml" hash="0b471e3b6fb840de73b0cc56b191227ea5ffe98a6d4b8003c638a39d50d4cc96"/>
</notification>
