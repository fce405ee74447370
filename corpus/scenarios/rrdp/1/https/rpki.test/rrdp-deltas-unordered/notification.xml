<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="97814730-f2f1-4c19-adb7-40d3f2cbe9de" serial="1">
<snapshot uri="https://rpki.test/rrdp-deltas-unordered/97814730-f2f1-4c19-adb7-40d3f2cbe9de/1/snapshot.xml" hash="0c2f6b8d46075acc8418b8b4293c4439e546935b545ab6af4e0ba4872e842826"/>
</notification>
