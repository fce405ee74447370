<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1fb570fa-e54f-409d-acb4-dcdcfb416bc2" serial="2">
<snapshot uri="https://rpki.test/1fb570fa-e54f-409d-acb4-dcdcfb416bc2/2/snapshot.xml" hash="67f52184c8e6e85c679c11b04714b4fc13f8a6326852ec4e7ca73c05645424b8"/>
<delta serial="2" uri="https://rpki.test/1fb570fa-e54f-409d-acb4-dcdcfb416bc2/2/delta.xml" hash="db78ca3108c2fe9cea44f363405a0d4fd461b1da2d3818217bf617b40df6f7f5"/>
</notification>
