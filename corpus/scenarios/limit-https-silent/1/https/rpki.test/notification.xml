<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8da8846b-e687-4ea3-af3e-e30d22e76a33" serial="1">
<snapshot uri="https://rpki.test/8da8846b-e687-4ea3-af3e-e30d22e76a33/1/snapshot.xml" hash="27fad2b002450d95a684b8c9614792d634c3070bf70a1de2c4a4ba265b3dc0c0"/>
</notification>
