<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e7cd5950-0144-4e18-ae84-4c7316e924cc" serial="2">
<snapshot uri="https://rpki.test/http-not-modified-date/e7cd5950-0144-4e18-ae84-4c7316e924cc/2/snapshot.xml" hash="5e7c9d2aaffc7bbbd2181733ecff126cd40870805484ea4a9614c2449b6431e2"/>
<delta serial="2" uri="https://rpki.test/http-not-modified-date/e7cd5950-0144-4e18-ae84-4c7316e924cc/2/delta.xml" hash="760fd8f6f91b0817dcadc79d55ee91b6528c20aafc504589453576a9acce1a7a"/>
</notification>
