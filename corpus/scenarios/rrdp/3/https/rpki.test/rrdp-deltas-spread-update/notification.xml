<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="95d8af9c-ee39-440f-a3a6-b00bf6b13a64" serial="3">
<snapshot uri="https://rpki.test/rrdp-deltas-spread-update/95d8af9c-ee39-440f-a3a6-b00bf6b13a64/3/snapshot.xml" hash="515b97b15ac1eef5d7c17176da5a2fec5b5b510a6cc1f6de2ead685ddb85250b"/>
<delta serial="2" uri="https://rpki.test/rrdp-deltas-spread-update/95d8af9c-ee39-440f-a3a6-b00bf6b13a64/2/delta.xml" hash="c57ff97c2e2acea8f3fb8bd2639f13530f3ca6aaf73106b174149c66d48cd454"/>
<delta serial="3" uri="https://rpki.test/rrdp-deltas-spread-update/95d8af9c-ee39-440f-a3a6-b00bf6b13a64/3/delta.xml" hash="e9c92dbe82aaded3c5521fec0d8e42970a073c80864c10c96dac13b0ead9bb07"/>
</notification>
