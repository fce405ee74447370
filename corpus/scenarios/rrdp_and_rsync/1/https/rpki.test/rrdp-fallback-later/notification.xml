<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="559997ba-0a06-4004-a3b2-25069bcacfa9" serial="1">
<snapshot uri="https://rpki.test/rrdp-fallback-later/559997ba-0a06-4004-a3b2-25069bcacfa9/1/snapshot.xml" hash="f8f4bd36acb53fb997c87947acf3ff898336debbe6e42cd7742ef064c37f6caf"/>
</notification>
