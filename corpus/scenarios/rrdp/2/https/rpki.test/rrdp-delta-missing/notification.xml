<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4fabd1d-5735-4446-a87d-48455954ca42" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-missing/d4fabd1d-5735-4446-a87d-48455954ca42/2/snapshot.xml" hash="d83c84133a17838b400eb97969023b429971d3b3ab493aa8ef2dda62554ca38d"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-missing/d4fabd1d-5735-4446-a87d-48455954ca42/2/delta.xml" hash="aab8dac5fc5643842a018d1f9fd9c77281d0cdc32d0fad5fb02bdbf472afd9c4"/>
</notification>
