<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fb17ecff-6841-4194-ae19-99befa4e20c1" serial="1">
<snapshot uri="https://rpki.test/rrdp-deltas-too-few/fb17ecff-6841-4194-ae19-99befa4e20c1/1/snapshot.xml" hash="747df994cb97bfbd1ec3ef529b1333eb49abaa6e7a1f49a93d7cec7a68023bfb"/>
</notification>
