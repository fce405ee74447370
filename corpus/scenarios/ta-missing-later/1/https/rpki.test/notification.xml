<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2abb8f4c-2235-47fb-a534-f7529c103d68" serial="1">
<snapshot uri="https://rpki.test/2abb8f4c-2235-47fb-a534-f7529c103d68/1/snapshot.xml" hash="305d53b431203d723e974739aba93bc40f8b168d6dfea88dde0337c5fdddae27"/>
</notification>
