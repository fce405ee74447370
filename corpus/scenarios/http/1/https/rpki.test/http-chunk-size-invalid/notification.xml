<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2c934373-094d-439a-a6b7-7ede62de251a" serial="1">
<snapshot uri="https://rpki.test/http-chunk-size-invalid/2c934373-094d-439a-a6b7-7ede62de251a/1/snapshot.xml" hash="3a64fe61150af746e5499670cba1cf582bd6355c8a84770b5a889fe7369eeb5a"/>
</notification>
