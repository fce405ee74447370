<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="42d06ac3-2592-48cf-a6ae-cc8c2efadd94" serial="1">
<snapshot uri="https://rpki.test/limit-endless-deltas/42d06ac3-2592-48cf-a6ae-cc8c2efadd94/1/snapshot.xml" hash="6a0aad63e69bcdff08d7f812a459881117eed914bc6ecfce32a7b4a1a4eb6713"/>
</notification>
