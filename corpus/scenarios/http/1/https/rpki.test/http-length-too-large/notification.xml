<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7" serial="1">
<snapshot uri="https://rpki.test/http-length-too-large/c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7/1/snapshot.xml" hash="4085cf1e7ef2a324ae8c568a3a88b37effe0ca9c0e9c254f10a2bc0cd8091c9a"/>
</notification>
