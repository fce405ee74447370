<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ca680701-918f-4d85-ad41-d2e2013f2452" serial="4">
<snapshot uri="https://rpki.test/http-redirect-loop/ca680701-918f-4d85-ad41-d2e2013f2452/4/snapshot.xml" hash="678cd6d12e0c32123e5a6b668f613ddef8d05da574980eedcec0d18bfdb42da4"/>
</notification>
