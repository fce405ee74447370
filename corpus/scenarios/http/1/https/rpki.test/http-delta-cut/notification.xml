<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4abfe3d2-20c4-48fa-aabd-bd065e10c8e1" serial="1">
<snapshot uri="https://rpki.test/http-delta-cut/4abfe3d2-20c4-48fa-aabd-bd065e10c8e1/1/snapshot.xml" hash="8bfa2cc7e190d6b54e61c30c7f12dfdebc09ab1b55af2e934b53a1e52553a5ff"/>
</notification>
