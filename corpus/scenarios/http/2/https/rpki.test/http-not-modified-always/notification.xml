<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="33b2ffe5-420c-426e-a222-f43b47875fef" serial="2">
<snapshot uri="https://rpki.test/http-not-modified-always/33b2ffe5-420c-426e-a222-f43b47875fef/2/snapshot.xml" hash="665e6232212958894adf9e057d810222f22e0515408fd0f26e63512d1f7c9ee7"/>
</notification>
