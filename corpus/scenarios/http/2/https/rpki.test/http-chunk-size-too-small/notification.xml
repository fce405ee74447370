<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="20297bad-f627-44f8-aca2-837f6a33bdb8" serial="2">
<snapshot uri="https://rpki.test/http-chunk-size-too-small/20297bad-f627-44f8-aca2-837f6a33bdb8/2/snapshot.xml" hash="77db11ddf2ef95845ec22d69426a9badf3e8e5303d899a030f4471c07c7fd53e"/>
</notification>
