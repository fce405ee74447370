<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c8a24546-3fa9-40ac-ae96-baadd3b19bb4" serial="1">
<snapshot uri="https://rpki.test/http-not-modified-etag/c8a24546-3fa9-40ac-ae96-baadd3b19bb4/1/snapshot.xml" hash="6cb610624d9e1de6b81b08773b295147fd0c452cea7ef9f7b453ce9d08ecaa09"/>
</notification>
