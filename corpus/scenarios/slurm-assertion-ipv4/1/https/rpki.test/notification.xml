<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="30eb1acc-ea49-4094-ada5-106bbfe9d65f" serial="1">
<snapshot uri="https://rpki.test/30eb1acc-ea49-4094-ada5-106bbfe9d65f/1/snapshot.xml" hash="7a9b3825908cc6903dfd0d883db668da4496f6a190993758f025c859caf9bf9f"/>
</notification>
