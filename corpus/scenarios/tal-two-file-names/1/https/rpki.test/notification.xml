<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d976c375-b2ec-44b1-ae3e-8430e4ea94b4" serial="1">
<snapshot uri="https://rpki.test/d976c375-b2ec-44b1-ae3e-8430e4ea94b4/1/snapshot.xml" hash="697d7b269eba143048c1a9f119d8f4140fb9440bffcffeee931982fea2973422"/>
</notification>
