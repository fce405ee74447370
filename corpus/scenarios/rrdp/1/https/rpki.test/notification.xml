<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="02d12ec8-e3eb-420b-a43d-1d7115d085e4" serial="1">
<snapshot uri="https://rpki.test/02d12ec8-e3eb-420b-a43d-1d7115d085e4/1/snapshot.xml" hash="d4c1b483beb47b16e9f6a4c942dc166cf9a009e810bd1dae901b1732362d0e6f"/>
</notification>
