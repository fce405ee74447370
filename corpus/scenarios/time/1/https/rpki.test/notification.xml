<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="09389e20-6cd1-41aa-a2cd-c22a51e1a497" serial="1">
<snapshot uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/1/snapshot.xml" hash="753e3252eccefd112bc431148ab9b8dc1e74483c5e12b0b56de9959bbff62809"/>
</notification>
