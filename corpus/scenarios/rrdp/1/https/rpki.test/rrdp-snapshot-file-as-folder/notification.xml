<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6f686507-500a-4340-a3e7-dcfd8bbc7cce" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-file-as-folder/6f686507-500a-4340-a3e7-dcfd8bbc7cce/1/snapshot.xml" hash="0b3cd601f618c778fc679932cbd6f78b3394d12aa8a29259ab00a87dc1a295b0"/>
</notification>
