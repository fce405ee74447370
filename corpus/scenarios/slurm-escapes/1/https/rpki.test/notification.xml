<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0634b374-4e5e-4741-a385-4acc0b0a173b" serial="1">
<snapshot uri="https://rpki.test/0634b374-4e5e-4741-a385-4acc0b0a173b/1/snapshot.xml" hash="cfbafb40fac00ecac2affcb487fb86e5525e308fb3a6d4175833cdd1a75c2c53"/>
</notification>
