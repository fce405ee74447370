<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ce5190e9-e0af-452d-aea8-dfa9fe674add" serial="1">
<snapshot uri="https://rpki.test/ce5190e9-e0af-452d-aea8-dfa9fe674add/1/snapshot.xml" hash="c51356389c0bf1355d2b093e879c79f8f2c61010bc21a8fe07ae867c0899703c"/>
</notification>
