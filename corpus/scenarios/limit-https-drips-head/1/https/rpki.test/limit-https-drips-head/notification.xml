<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1579592c-1591-4f28-ac7b-18552542eead" serial="1">
<snapshot uri="https://rpki.test/limit-https-drips-head/1579592c-1591-4f28-ac7b-18552542eead/1/snapshot.xml" hash="8ff3c10d270ed544a91f644fab0a2e3e340a0b2ceb5311ec4b58ff728aa467f9"/>
</notification>
