<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7" serial="3">
<snapshot uri="https://rpki.test/http-length-too-large/c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7/3/snapshot.xml" hash="18918424346ef6471d27b44c91472c527e35950653852e0c1e6f6077cfedf970"/>
</notification>
