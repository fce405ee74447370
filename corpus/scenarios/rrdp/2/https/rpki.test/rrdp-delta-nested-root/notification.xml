<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="844ac529-5a9d-4970-a60d-97ca1b085ebe" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-nested-root/844ac529-5a9d-4970-a60d-97ca1b085ebe/2/snapshot.xml" hash="20a05183ffe5b751c830567e00a072c9536c802ec88ce74b9f1cbf3db0092518"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-nested-root/844ac529-5a9d-4970-a60d-97ca1b085ebe/2/delta.xml" hash="c424292b5844b06d6b395c7a9fc3ac6a560b1b1cada5bb339757607a949f514e"/>
</notification>
