<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fd9672a5-58b2-48c0-a580-fda6befb1ac6" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-redirect-other-host/fd9672a5-58b2-48c0-a580-fda6befb1ac6/1/snapshot.xml" hash="8a563552900d9bd3f92ddaea8e82b0706fd2eb8eb40e2fff453fd46b767d568d"/>
</notification>
