<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="31de6f05-1c69-4b59-a454-6ae3cfe9b415" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-has-foreign--other/31de6f05-1c69-4b59-a454-6ae3cfe9b415/1/snapshot.xml" hash="bd875bd94bdb6c8f71b1f33cbd075bac23c7e172d6c5b0b3246042498c95fc40"/>
</notification>
