<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ce9327e1-96a9-499d-a9b3-449d2e5d7962" serial="1">
<snapshot uri="https://rpki.test/ce9327e1-96a9-499d-a9b3-449d2e5d7962/1/snapshot.xml" hash="3ab7adfaa55db01cd585728253bd56bcc0f24bca7260f3946deb6f42d0ff3c24"/>
</notification>
