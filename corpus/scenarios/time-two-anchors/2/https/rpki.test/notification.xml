<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="411021ac-7375-4475-a620-f84dc34dce13" serial="2">
<snapshot uri="https://rpki.test/411021ac-7375-4475-a620-f84dc34dce13/2/snapshot.xml" hash="8651b08039aede065c43eaca267e98a715e31518ac5df2f6ea9e24a7c7fee3df"/>
<delta serial="2" uri="https://rpki.test/411021ac-7375-4475-a620-f84dc34dce13/2/delta.xml" hash="6a3c0c3bb73b229dc512ea64403db48a9c5af680b7bc7618b5a6a77cb46e4c59"/>
</notification>
