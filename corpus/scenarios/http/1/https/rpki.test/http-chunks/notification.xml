<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1ebb0157-0d54-4a1b-abb8-43eff0ed61b1" serial="1">
<snapshot uri="https://rpki.test/http-chunks/1ebb0157-0d54-4a1b-abb8-43eff0ed61b1/1/snapshot.xml" hash="32ef8c9a16e1c215b72b322e572b64770958cd1ebbf1e0239ba59c9668be7368"/>
</notification>
