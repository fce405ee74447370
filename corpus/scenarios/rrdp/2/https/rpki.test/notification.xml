<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3806a2d2-939d-45d3-a958-d017faeffa2b" serial="2">
<snapshot uri="https://rpki.test/3806a2d2-939d-45d3-a958-d017faeffa2b/2/snapshot.xml" hash="05498035fb7ebdcdda5ef9088f6775c01bc13f4c7a853aa0a7ab834ca2cdf337"/>
<delta serial="2" uri="https://rpki.test/3806a2d2-939d-45d3-a958-d017faeffa2b/2/delta.xml" hash="648905648e7a7e2898a335fc8d295fda815d35728f5769c74be1cca93f6ccbeb"/>
</notification>
