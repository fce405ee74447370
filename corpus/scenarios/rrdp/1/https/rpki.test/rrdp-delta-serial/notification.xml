<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ff55487c-e631-4054-a497-c516d2a359d7" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-serial/ff55487c-e631-4054-a497-c516d2a359d7/1/snapshot.xml" hash="efbb5d6e4a0386e1c5956fb375347930ee6bb59a4f0fbda6305862cfe9ace817"/>
</notification>
