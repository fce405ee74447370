<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c8a24546-3fa9-40ac-ae96-baadd3b19bb4" serial="2">
<snapshot uri="https://rpki.test/http-not-modified-etag/c8a24546-3fa9-40ac-ae96-baadd3b19bb4/2/snapshot.xml" hash="4dd79ceaed6132722a4758af72b2e0a15a7ba0153b991f31eadf28982bc867c2"/>
<delta serial="2" uri="https://rpki.test/http-not-modified-etag/c8a24546-3fa9-40ac-ae96-baadd3b19bb4/2/delta.xml" hash="816c6a87e7fc61fd0bf7cc9db2a5a3dc0b275c21e14bcdee3826b6932f565fe6"/>
</notification>
