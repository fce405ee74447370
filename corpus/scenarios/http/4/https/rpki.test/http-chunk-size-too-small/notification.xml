<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="20297bad-f627-44f8-aca2-837f6a33bdb8" serial="4">
<snapshot uri="https://rpki.test/http-chunk-size-too-small/20297bad-f627-44f8-aca2-837f6a33bdb8/4/snapshot.xml" hash="8cbbc69dfbe8ba250c71b7492fe1bd25eceaac46681fa6a79ea118eff45449c4"/>
</notification>
