<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="25524392-49a8-43dc-ac9c-030a6978a243" serial="1">
<snapshot uri="https://rpki.test/time-ca-expires-unreachable/25524392-49a8-43dc-ac9c-030a6978a243/1/snapshot.xml" hash="c5f6ffc2ca356ca90f3fbc9ff538f83306bf6badf9910d33236ef5ea680eb279"/>
</notification>
