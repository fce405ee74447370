<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2abb8f4c-2235-47fb-a534-f7529c103d68" serial="2">
<snapshot uri="https://rpki.test/2abb8f4c-2235-47fb-a534-f7529c103d68/2/snapshot.xml" hash="cdc3a41537aa7d1943b77979a2d333d3af2b7d144bea4219e4f6aa57e5823c87"/>
<delta serial="2" uri="https://rpki.test/2abb8f4c-2235-47fb-a534-f7529c103d68/2/delta.xml" hash="61e744a0eb6df5dd07a36a7cce02ed7f0a3c4944f24445c64f9759b978c5f639"/>
</notification>
