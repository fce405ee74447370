<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8342492d-a89f-4863-ad41-525eea52cfe4" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-nested-publish/8342492d-a89f-4863-ad41-525eea52cfe4/2/snapshot.xml" hash="23101c068bc2e8865a0fcc62e6e0e7012ce351e4c1fbd99753049516cab9edbf"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-nested-publish/8342492d-a89f-4863-ad41-525eea52cfe4/2/delta.xml" hash="3a22191c384e523ca2348e8a9df1b2b3955ba4818821a3e130cf68771251358b"/>
</notification>
