<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f31ee826-12ac-4d31-ac03-94c17ed4aa7a" serial="1">
<snapshot uri="https://rpki.test/time-crl-expires-unreachable/f31ee826-12ac-4d31-ac03-94c17ed4aa7a/1/snapshot.xml" hash="40bfe0518bdfdc2af63ca29dba7991f7c15ef4376bc0e478fafdf7758f9aceb9"/>
</notification>
