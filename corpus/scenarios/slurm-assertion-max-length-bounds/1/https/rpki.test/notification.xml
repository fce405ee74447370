<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="60a48960-f292-47b9-a22c-0c105e36c1e0" serial="1">
<snapshot uri="https://rpki.test/60a48960-f292-47b9-a22c-0c105e36c1e0/1/snapshot.xml" hash="abe6b3b6a83ecd7f628ac22d52f82c28186c8fc6d3ff1fc7b371b5e743f39efe"/>
</notification>
