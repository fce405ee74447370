<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b80e447b-6f92-44ed-a94f-86b829099dbe" serial="1">
<snapshot uri="https://rpki.test/b80e447b-6f92-44ed-a94f-86b829099dbe/1/snapshot.xml" hash="21c768538642173940a6a564c7178c019b20d988a91e97a941f41d3ebb26a998"/>
</notification>
