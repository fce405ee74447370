<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="33b2ffe5-420c-426e-a222-f43b47875fef" serial="4">
<snapshot uri="https://rpki.test/http-not-modified-always/33b2ffe5-420c-426e-a222-f43b47875fef/4/snapshot.xml" hash="27f0fae8d20034140c05d037274e768c9bee6114e085de49b5c16b83075091ec"/>
</notification>
