<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a8cd03db-d5ef-4858-aa60-e252597c3495" serial="1">
<snapshot uri="https://rpki.test/a8cd03db-d5ef-4858-aa60-e252597c3495/1/snapshot.xml" hash="2009e21918decf06d517eaa424ee6f12b5ca2010957fcdb6bbc68fa85624f0f9"/>
</notification>
