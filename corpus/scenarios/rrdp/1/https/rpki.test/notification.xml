<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d670f715-92c1-433d-ab1d-56b29cdbdbf1" serial="1">
<snapshot uri="https://rpki.test/d670f715-92c1-433d-ab1d-56b29cdbdbf1/1/snapshot.xml" hash="7606c628349d4d0e4c67e698107ba4dd51f99318597f34edf6e0940fb933df71"/>
</notification>
