<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0038f3e0-85c3-465c-a4dc-aba5b4445658" serial="1">
<snapshot uri="https://rpki.test/0038f3e0-85c3-465c-a4dc-aba5b4445658/1/snapshot.xml" hash="0a257d4ab6a289ebdf819306cffc5bb6ee9a1f29a5e5e63842d1dc3a60a0a775"/>
</notification>
