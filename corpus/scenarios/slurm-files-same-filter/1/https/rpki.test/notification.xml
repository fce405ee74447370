<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a568d7e6-3bbb-4189-a49d-c738074df02f" serial="1">
<snapshot uri="https://rpki.test/a568d7e6-3bbb-4189-a49d-c738074df02f/1/snapshot.xml" hash="2f0f969ad6f173d79c2d5ad911cce7377ac018245e3465b6244bcc023b71ef78"/>
</notification>
