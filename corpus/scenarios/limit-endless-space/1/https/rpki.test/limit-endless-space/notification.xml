<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2861fb84-d8a9-4318-a671-1022752a6932" serial="1">
<snapshot uri="https://rpki.test/limit-endless-space/2861fb84-d8a9-4318-a671-1022752a6932/1/snapshot.xml" hash="3dc87b52511fd8828707ed9e6e6171526dd4be9b92cf1fa91fc344cbae7c8f7f"/>
</notification>
