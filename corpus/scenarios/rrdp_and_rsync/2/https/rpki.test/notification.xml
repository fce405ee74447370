<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2c6ec543-2011-4887-a845-b7d98367ef80" serial="2">
<snapshot uri="https://rpki.test/2c6ec543-2011-4887-a845-b7d98367ef80/2/snapshot.xml" hash="ffc631c69cc3be3e8457de52a7cf1222f0a7efbdce8e35c49643a0351a13eb1d"/>
<delta serial="2" uri="https://rpki.test/2c6ec543-2011-4887-a845-b7d98367ef80/2/delta.xml" hash="6431d8e79f81aef78767afea27b364eb83383994050fd1408eac4c5c67087984"/>
</notification>
