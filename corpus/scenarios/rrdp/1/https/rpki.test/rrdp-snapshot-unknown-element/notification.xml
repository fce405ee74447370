<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fde6f89c-252d-44fb-adb6-e9b9831c0fb8" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-unknown-element/fde6f89c-252d-44fb-adb6-e9b9831c0fb8/1/snapshot.xml" hash="4e089095598d3652f32ade01515dab49b2c501f377b22c3e03dc8573c0690c21"/>
</notification>
