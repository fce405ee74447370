<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="edfddefc-4858-46ce-aef5-ccee1106fbac" serial="1">
<snapshot uri="https://rpki.test/edfddefc-4858-46ce-aef5-ccee1106fbac/1/snapshot.xml" hash="fe11229c268543d948b7a6bb88afc417a2cdadc632314aeccf261cbef2a5dba7"/>
</notification>
