<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3f139db1-0005-4369-a238-e6b70cf1b7de" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-unknown-attribute/3f139db1-0005-4369-a238-e6b70cf1b7de/1/snapshot.xml" hash="15405c201c4dcf7d7ca640d0b2b41389796dd59b1caf9c79c9ebcd7ff254aa7e"/>
</notification>
