<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9d5304f0-180f-4402-aef0-3e03d381c6d3" serial="1">
<snapshot uri="https://rpki.test/9d5304f0-180f-4402-aef0-3e03d381c6d3/1/snapshot.xml" hash="993c8aebbce0bb609a3a3a5b60cb7c6940a6cee2817b3b21264e8a8f77355b2c"/>
</notification>
