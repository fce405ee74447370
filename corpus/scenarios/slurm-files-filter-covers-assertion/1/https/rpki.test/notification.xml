<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="5b9373af-2588-46fd-a569-3061b478cae8" serial="1">
<snapshot uri="https://rpki.test/5b9373af-2588-46fd-a569-3061b478cae8/1/snapshot.xml" hash="4a316ae68f16ed7ac8b115eabaca01e6306e7ace6dc71ba6fd4ff8d6ca05c280"/>
</notification>
