<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ad0eade7-ab06-43f7-a5ce-1b6bbd877f8e" serial="5">
<snapshot uri="https://rpki.test/rrdp-new-session-same-serial/ad0eade7-ab06-43f7-a5ce-1b6bbd877f8e/5/snapshot.xml" hash="f05d7567636f9a17a1152a8d3a6d129c44d7fc2666e2ce365b9b96bf07b9b0d2"/>
</notification>
