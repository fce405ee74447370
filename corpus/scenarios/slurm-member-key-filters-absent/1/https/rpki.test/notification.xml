<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9e7c556c-93d2-4355-a976-3f501a228f76" serial="1">
<snapshot uri="https://rpki.test/9e7c556c-93d2-4355-a976-3f501a228f76/1/snapshot.xml" hash="cfebad9d889013945b159a68e0642bf3d0a9cd7fa4e0ba071ee91adcf838fd01"/>
</notification>
