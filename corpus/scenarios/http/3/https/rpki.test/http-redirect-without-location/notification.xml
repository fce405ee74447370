<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e1b86600-e869-49f4-a5d4-28905289b607" serial="3">
<snapshot uri="https://rpki.test/http-redirect-without-location/e1b86600-e869-49f4-a5d4-28905289b607/3/snapshot.xml" hash="1aeb9ff9b6b6ddadbe0edf76b6bc8544748c4ca94a013c79f6248c6aa591f0a4"/>
</notification>
