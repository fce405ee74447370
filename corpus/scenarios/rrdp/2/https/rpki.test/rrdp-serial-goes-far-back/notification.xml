<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="37d6a1ce-9032-4baf-a352-b05fe46772f2" serial="3">
<snapshot uri="https://rpki.test/rrdp-serial-goes-far-back/37d6a1ce-9032-4baf-a352-b05fe46772f2/3/snapshot.xml" hash="39ddd49338a99dffa70b266851ac2592655c69ad7b356d826d8b34df5ac94d8c"/>
</notification>
