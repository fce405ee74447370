<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="22b02e45-b290-4ba3-a699-eeb0adf2e09b" serial="1">
<snapshot uri="https://rpki.test/22b02e45-b290-4ba3-a699-eeb0adf2e09b/1/snapshot.xml" hash="d50d856f3194291563ddb5f57e8224c3ea56a974092c26182a35fa99aa271fdc"/>
</notification>
