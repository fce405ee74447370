<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8be90ace-fb65-4e72-a430-974c4ac51fc8" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-session/8be90ace-fb65-4e72-a430-974c4ac51fc8/1/snapshot.xml" hash="09de6ebba685c7b18f75763821bed4a1a2348c40d304312283ad7cdead496e47"/>
</notification>
