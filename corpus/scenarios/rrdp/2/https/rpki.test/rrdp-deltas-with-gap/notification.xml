<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e69d1804-b20a-47e2-af01-5dc1b6c10fc7" serial="4">
<snapshot uri="https://rpki.test/rrdp-deltas-with-gap/e69d1804-b20a-47e2-af01-5dc1b6c10fc7/4/snapshot.xml" hash="7ec432f21e2d630d7cdfda4b0067032c52edbbdd6da6abcf8f4feddc35fa989b"/>
<delta serial="2" uri="https://rpki.test/rrdp-deltas-with-gap/e69d1804-b20a-47e2-af01-5dc1b6c10fc7/2/delta.xml" hash="78c10a9d5315223c8d0dc6d65581b424c366108be8b5e021920e21f9f9c041e3"/>
<delta serial="4" uri="https://rpki.test/rrdp-deltas-with-gap/e69d1804-b20a-47e2-af01-5dc1b6c10fc7/4/delta.xml" hash="1bbe909c81685aa14f593cde2c6800f4afcbc0c5124cb2e9dda1ec1cbe403610"/>
</notification>
