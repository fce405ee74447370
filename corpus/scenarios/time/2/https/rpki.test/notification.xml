<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="09389e20-6cd1-41aa-a2cd-c22a51e1a497" serial="2">
<snapshot uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/2/snapshot.xml" hash="77c120f8fa029f6f076c5586fbcd512a1b169e07e95c595a330963e44cf8351b"/>
<delta serial="2" uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/2/delta.xml" hash="142e301ed73640309c08f46bc734b4bc3353d6b7935533630e9b7cb58e5e3e24"/>
</notification>
