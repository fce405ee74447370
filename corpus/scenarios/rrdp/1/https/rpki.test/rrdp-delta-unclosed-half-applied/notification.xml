<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c09e207d-4352-4597-ae7d-6341f1fe9c5a" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-unclosed-half-applied/c09e207d-4352-4597-ae7d-6341f1fe9c5a/1/snapshot.xml" hash="88010738c365762241e3156b68877ead859e324afd8e78d53e7c0dbdcd1c7bb2"/>
</notification>
