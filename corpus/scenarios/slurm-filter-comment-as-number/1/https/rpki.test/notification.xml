<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8ccc8cb3-0112-4cb7-a8d3-47e46a7cd2d8" serial="1">
<snapshot uri="https://rpki.test/8ccc8cb3-0112-4cb7-a8d3-47e46a7cd2d8/1/snapshot.xml" hash="f9377c8d0c036391d26a967767b496100fda3144ae9bda8fbf9e3b22b629430c"/>
</notification>
