<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="09389e20-6cd1-41aa-a2cd-c22a51e1a497" serial="3">
<snapshot uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/3/snapshot.xml" hash="3e99b0512357eb8fbcb53c48db01e132ea3911a8d9d92132fe28bfb42a2cb8b7"/>
<delta serial="3" uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/3/delta.xml" hash="91538de3d858c5a048634bfd327f8131042bb3d73e9298ccef143bc57ce7b90c"/>
</notification>
