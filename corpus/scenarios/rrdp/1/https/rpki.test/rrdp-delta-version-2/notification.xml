<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="26465ef0-9786-45e0-a1cb-2cfad47ec0a8" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-version-2/26465ef0-9786-45e0-a1cb-2cfad47ec0a8/1/snapshot.xml" hash="d6533c93db1f4afe7a48cc9314186be42baca670a86880768c48de3386380bb6"/>
</notification>
