<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4b300e70-9bd2-42a1-ae92-6ceb3b8983d6" serial="1">
<snapshot uri="https://rpki.test/4b300e70-9bd2-42a1-ae92-6ceb3b8983d6/1/snapshot.xml" hash="8302a679a75acce6072e9317a903efef8706d3cd38c64beecdfa76e7474acd2f"/>
</notification>
