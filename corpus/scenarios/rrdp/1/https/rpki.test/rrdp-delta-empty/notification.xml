<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a3189c80-54d6-4d05-a553-e4b535122da0" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-empty/a3189c80-54d6-4d05-a553-e4b535122da0/1/snapshot.xml" hash="ccdf4bea8e5e9e981d3b8c13ab97737dc929afb076ac2ed02357bb902e417104"/>
</notification>
