<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fd5e528d-a377-4015-a705-54e9958fc22f" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-withdrawal-half-applied/fd5e528d-a377-4015-a705-54e9958fc22f/2/snapshot.xml" hash="ac5e2d789bcb8e9b3ef7ac8db6c83c94447317f4c5c48a5e4cd28fd96790ccd7"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-withdrawal-half-applied/fd5e528d-a377-4015-a705-54e9958fc22f/2/delta.xml" hash="47b4604b899c6be9f2781adb26f58a928402d9f63156badcdb3d4d32f91c4508"/>
</notification>
