<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f68ad428-5a90-4e4d-a8f7-66b0d97d7aa8" serial="1">
<snapshot uri="https://rpki.test/f68ad428-5a90-4e4d-a8f7-66b0d97d7aa8/1/snapshot.xml" hash="6bd8ee18dac6ecf3c0d6fd8f6ece2f94ad9daa1079f491d08120c5aa1772daa5"/>
</notification>
