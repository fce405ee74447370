<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7b6347d2-8edd-435d-aed3-38fa26270170" serial="2">
<snapshot uri="https://rpki.test/7b6347d2-8edd-435d-aed3-38fa26270170/2/snapshot.xml" hash="838e657fe1190a7f784dda83d71ab13087dcd2418cc325645bc69a5070dbd64d"/>
<delta serial="2" uri="https://rpki.test/7b6347d2-8edd-435d-aed3-38fa26270170/2/delta.xml" hash="6a9066566246a241af7da264c9ad8d66d2d41357be0ae5abb7718c43d9ee790f"/>
</notification>
