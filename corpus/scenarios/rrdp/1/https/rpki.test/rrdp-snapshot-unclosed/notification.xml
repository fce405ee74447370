<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="79fa3b5c-ee14-4c8c-a0a9-4d2b73214953" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-unclosed/79fa3b5c-ee14-4c8c-a0a9-4d2b73214953/1/snapshot.xml" hash="ffb7612fb30f342db5cd9aa95647ed731c77f15ff7815d35a9a0a6110e629f06"/>
</notification>
