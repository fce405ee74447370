<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="699f5a52-916a-4f02-abcb-7270d52af39e" serial="2">
<snapshot uri="https://rpki.test/rrdp-snapshot-has-foreign/699f5a52-916a-4f02-abcb-7270d52af39e/2/snapshot.xml" hash="4c3ea8759929deecffd3962059c51d26660afe6f972d7abb4974df6365366adf"/>
<delta serial="2" uri="https://rpki.test/rrdp-snapshot-has-foreign/699f5a52-916a-4f02-abcb-7270d52af39e/2/delta.xml" hash="30f828377bf60ea7c26d3d1c4837496a685bab80ae58ac7b0d860129e2656f86"/>
</notification>
