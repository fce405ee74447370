<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ee6e9b6f-7e50-4b02-a65e-fcb162bad9c7" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-not-base64/ee6e9b6f-7e50-4b02-a65e-fcb162bad9c7/1/snapshot.xml" hash="314066d14711808c63fad917d5fe503bf61a268c227c539c8203f20ca2f67d5a"/>
</notification>
