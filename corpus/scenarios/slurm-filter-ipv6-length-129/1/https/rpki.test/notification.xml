<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="cd478520-8416-4174-aa4f-5faf28a5b067" serial="1">
<snapshot uri="https://rpki.test/cd478520-8416-4174-aa4f-5faf28a5b067/1/snapshot.xml" hash="17fe318c7b4e38d4fd619fc7fdfa94d80214f8d850dea3c2ed294c38bf85701d"/>
</notification>
