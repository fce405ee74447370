<r:notification xmlns:r="http://www.ripe.net/rpki/rrdp" version="1" session_id="f3971567-a659-44b2-a41e-aded7385bada" serial="1">
<r:snapshot uri="https://rpki.test/rrdp-xml-prefix/f3971567-a659-44b2-a41e-aded7385bada/1/snapshot.xml" hash="c67fa3624e34ab1811e1dbe7aa942b0f243e9847a564972d5a768f5690f6831b"/>
</r:notification>
