<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6d0e3ee2-59e4-4ab5-a940-d6f53a71406f" serial="1">
<snapshot uri="https://rpki.test/6d0e3ee2-59e4-4ab5-a940-d6f53a71406f/1/snapshot.xml" hash="597834b8fd880968b16ce42498bf4e3e964b03892f83a8572ceca81a5e52977d"/>
</notification>
