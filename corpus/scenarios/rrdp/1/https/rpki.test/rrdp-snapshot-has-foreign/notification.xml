<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="699f5a52-916a-4f02-abcb-7270d52af39e" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-has-foreign/699f5a52-916a-4f02-abcb-7270d52af39e/1/snapshot.xml" hash="55d85497a2ff5ef81bfb79fcc02c81d0b2e43ed67be8c6c7b236ebbe326ae0f6"/>
</notification>
