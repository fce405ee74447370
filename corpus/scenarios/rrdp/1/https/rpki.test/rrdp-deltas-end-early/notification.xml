<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a2e01680-fb79-4fb5-ad5b-dc191179a824" serial="1">
<snapshot uri="https://rpki.test/rrdp-deltas-end-early/a2e01680-fb79-4fb5-ad5b-dc191179a824/1/snapshot.xml" hash="8e12c2cf1d2901eaeaea70d40aeb2efdc8fb04b6ae784ae1a3c7c325b7bf9e2f"/>
</notification>
