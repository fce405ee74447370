<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7c39907c-55d2-4c1a-a15f-4dbf2ccfbdf7" serial="1">
<snapshot uri="https://rpki.test/7c39907c-55d2-4c1a-a15f-4dbf2ccfbdf7/1/snapshot.xml" hash="1d3894cddaabd614d6487d2185d9fa5cac0cea71c8a625b2c6b7aa47d1f2c6f5"/>
</notification>
