<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e5413d12-24de-4e23-a33e-12a00734b201" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-delta-without-hash/e5413d12-24de-4e23-a33e-12a00734b201/1/snapshot.xml" hash="b4e732b237e56f430ceb998e54bad32a4eaebe9aa9939a28f3ed5d2bcc653c72"/>
</notification>
