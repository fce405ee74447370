<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="901d5908-a020-4511-a828-47dc400904f2" serial="18446744073709551616">
<snapshot uri="https://rpki.test/rrdp-serial-beyond-64-bits/901d5908-a020-4511-a828-47dc400904f2/18446744073709551616/snapshot.xml" hash="9dd290c171b76d2b53f4377e49488ed6f871940ba41efecc4ca12dac6d03fa55"/>
</notification>
