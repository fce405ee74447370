<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fb75fc23-c815-4a3f-ad38-1cc9fc37359e" serial="1">
<snapshot uri="https://rpki.test/fb75fc23-c815-4a3f-ad38-1cc9fc37359e/1/snapshot.xml" hash="65cd26e935cc018a8b48da6eb8afc91dea23b9fca2b9f99b3d2cdd8b041cc575"/>
</notification>
