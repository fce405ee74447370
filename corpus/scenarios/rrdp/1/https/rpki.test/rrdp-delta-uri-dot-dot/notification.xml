<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="13725a5d-3c21-4a01-a0a5-34b595f49708" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-uri-dot-dot/13725a5d-3c21-4a01-a0a5-34b595f49708/1/snapshot.xml" hash="5d6bd9b8c8cdcef12bd6e24997630b03ddb9338fbd7caab7a1413344fb1fe7fe"/>
</notification>
