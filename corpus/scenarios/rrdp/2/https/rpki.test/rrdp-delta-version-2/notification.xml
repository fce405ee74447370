<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="26465ef0-9786-45e0-a1cb-2cfad47ec0a8" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-version-2/26465ef0-9786-45e0-a1cb-2cfad47ec0a8/2/snapshot.xml" hash="cf42c9e005c597d4002dc54dd3836851ee2d14152cae4b7269bcd8874d37e5cf"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-version-2/26465ef0-9786-45e0-a1cb-2cfad47ec0a8/2/delta.xml" hash="f64af044099098afbb9b98017f661278b58ec9663ff522f2e138ed7b126a8f0c"/>
</notification>
