<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8342492d-a89f-4863-ad41-525eea52cfe4" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-nested-publish/8342492d-a89f-4863-ad41-525eea52cfe4/1/snapshot.xml" hash="a1b3377b41d3ec0c3038de782894a6c20291ae53b89d81981dd0f6a768e88292"/>
</notification>
