<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a2e01680-fb79-4fb5-ad5b-dc191179a824" serial="4">
<snapshot uri="https://rpki.test/rrdp-deltas-end-early/a2e01680-fb79-4fb5-ad5b-dc191179a824/4/snapshot.xml" hash="3f3cb542326b997d96e20c3a61c741363969188c546fe92176bd13ad770f4dcc"/>
<delta serial="2" uri="https://rpki.test/rrdp-deltas-end-early/a2e01680-fb79-4fb5-ad5b-dc191179a824/2/delta.xml" hash="006ca2f29d4179111b17291fd25c19bfc08f16dcb0c864619e5a60215b5fa36e"/>
<delta serial="3" uri="https://rpki.test/rrdp-deltas-end-early/a2e01680-fb79-4fb5-ad5b-dc191179a824/3/delta.xml" hash="41e613d617bbe59e528e7d0c86d279f742a3508670682fa66c29596689b10b64"/>
</notification>
