<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e57bbed3-304a-4038-ac3e-b31d0fa1bac3" serial="1">
<snapshot uri="https://rpki.test/e57bbed3-304a-4038-ac3e-b31d0fa1bac3/1/snapshot.xml" hash="d3ddcdfbb2378b657f4b73d8b4faa2ba1a339c8fa302fc5332182575c26e3023"/>
</notification>
