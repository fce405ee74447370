<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2c934373-094d-439a-a6b7-7ede62de251a" serial="4">
<snapshot uri="https://rpki.test/http-chunk-size-invalid/2c934373-094d-439a-a6b7-7ede62de251a/4/snapshot.xml" hash="933e8e9def638702d7bcc5894467194f36e0e690acff3a534792f8bae217aa0f"/>
</notification>
