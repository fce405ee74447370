<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="65c4e5e9-9e72-430e-a97c-25c684bd9947" serial="1">
<snapshot uri="https://rpki.test/time-manifest-ee-expires-unreachable/65c4e5e9-9e72-430e-a97c-25c684bd9947/1/snapshot.xml" hash="324f37df6c35f5bd873a78dd9ba3f16f24a98f43e3ebc53660a4fa52d2b61e22"/>
</notification>
