<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="20297bad-f627-44f8-aca2-837f6a33bdb8" serial="1">
<snapshot uri="https://rpki.test/http-chunk-size-too-small/20297bad-f627-44f8-aca2-837f6a33bdb8/1/snapshot.xml" hash="599d6abb21b186244a6d82ea4fe34ef25d5731658fedf59c74d0c21e49e60751"/>
</notification>
