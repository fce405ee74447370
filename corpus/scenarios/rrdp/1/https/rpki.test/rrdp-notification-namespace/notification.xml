<notification xmlns="urn:example:rrdp" version="1" session_id="8a9a3a09-623a-4a8b-ac27-3a0e698ac24f" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-namespace/8a9a3a09-623a-4a8b-ac27-3a0e698ac24f/1/snapshot.xml" hash="c0d36bb95a6dea49d334112e9311ce1ac47a67da23005aac1d7cacbcdd5130a7"/>
</notification>
