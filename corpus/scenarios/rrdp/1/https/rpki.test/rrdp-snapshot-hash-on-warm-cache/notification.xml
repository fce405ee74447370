<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0f979726-e2df-4a45-a164-5140f8ca9e70" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-hash-on-warm-cache/0f979726-e2df-4a45-a164-5140f8ca9e70/1/snapshot.xml" hash="c2ef534b93a888a897e94eb17390daeff1c296e9c8edc43c05d58c1c3eb61dfe"/>
</notification>
