<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="95d8af9c-ee39-440f-a3a6-b00bf6b13a64" serial="2">
<snapshot uri="https://rpki.test/rrdp-deltas-spread-update/95d8af9c-ee39-440f-a3a6-b00bf6b13a64/2/snapshot.xml" hash="5eab8a396b2fc501b3ea31a3fc104f8ff0e33f54f921fde34277758584035869"/>
<delta serial="2" uri="https://rpki.test/rrdp-deltas-spread-update/95d8af9c-ee39-440f-a3a6-b00bf6b13a64/2/delta.xml" hash="c57ff97c2e2acea8f3fb8bd2639f13530f3ca6aaf73106b174149c66d48cd454"/>
</notification>
