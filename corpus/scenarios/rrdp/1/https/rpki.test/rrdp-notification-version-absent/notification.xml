<notification xmlns="http://www.ripe.net/rpki/rrdp" session_id="28943c8f-44ae-4005-a94b-3bf6c2ca140f" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-version-absent/28943c8f-44ae-4005-a94b-3bf6c2ca140f/1/snapshot.xml" hash="ccff603b4290b9f631fd5438a3a3995a46e3d6b2fe7e649cd30e4a3654f9b271"/>
</notification>
