<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="37d6a1ce-9032-4baf-a352-b05fe46772f2" serial="1000">
<snapshot uri="https://rpki.test/rrdp-serial-goes-far-back/37d6a1ce-9032-4baf-a352-b05fe46772f2/1000/snapshot.xml" hash="ef027a89a655dbde32e8640caa6b972a77721640aa8efe547d9f1ec53eac8423"/>
</notification>
