<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fd5e528d-a377-4015-a705-54e9958fc22f" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-withdrawal-half-applied/fd5e528d-a377-4015-a705-54e9958fc22f/1/snapshot.xml" hash="405523c28929918a2c59b1ef2864498b3b26fdc168da77a3a375d62a58fdbac7"/>
</notification>
