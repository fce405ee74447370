<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9b900281-17a8-40e8-aa12-4ee7e9923a30" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-delta-serial-0/9b900281-17a8-40e8-aa12-4ee7e9923a30/1/snapshot.xml" hash="ba7925de0d3c0a6d7e7c524b27c523291479953d8aca7b99b87e565cc568caae"/>
</notification>
