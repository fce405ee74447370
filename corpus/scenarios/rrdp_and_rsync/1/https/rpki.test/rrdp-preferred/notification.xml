<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="61111edd-404b-4152-a73e-b57c3308a600" serial="1">
<snapshot uri="https://rpki.test/rrdp-preferred/61111edd-404b-4152-a73e-b57c3308a600/1/snapshot.xml" hash="560239f38eeb48f669a921a53647ae02fe681c3155a57b8dcdd86e07ae56f8eb"/>
</notification>
