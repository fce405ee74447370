<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="68279f6f-6f61-48dd-a045-625635ae6a9a" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-status-404/68279f6f-6f61-48dd-a045-625635ae6a9a/1/snapshot.xml" hash="0a36acd87323fe8da7b4fafce1d14f44ffbe7a4afc178374d314b28b5f561852"/>
</notification>
