<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="df91e8b2-2452-4af7-ae27-5f3b404b0cb1" serial="2">
<snapshot uri="https://rpki.test/http-field-in-lower-case/df91e8b2-2452-4af7-ae27-5f3b404b0cb1/2/snapshot.xml" hash="352d040f06c31fb0df5a74d62180706c53928ce085a9b92d3b04c93204a95a9e"/>
<delta serial="2" uri="https://rpki.test/http-field-in-lower-case/df91e8b2-2452-4af7-ae27-5f3b404b0cb1/2/delta.xml" hash="d73a926505501fed484cefc28ba75e3425558b46a77fb2ec32594cb7ff6c76fa"/>
</notification>
