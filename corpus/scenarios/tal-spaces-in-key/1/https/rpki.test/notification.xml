<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8656e815-3146-48c8-aea1-90b06e50e17f" serial="1">
<snapshot uri="https://rpki.test/8656e815-3146-48c8-aea1-90b06e50e17f/1/snapshot.xml" hash="86b453e95e327e994e8e87e69f67d91fe460213dfffb22a24915718cae28f72e"/>
</notification>
