<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="99def6d5-d37d-4f83-a24c-20e135c38665" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-not-base64-half-applied/99def6d5-d37d-4f83-a24c-20e135c38665/1/snapshot.xml" hash="a5613223c7c7a63c8dc99307386301778c8eee735fec63e6620d5354963b7f91"/>
</notification>
