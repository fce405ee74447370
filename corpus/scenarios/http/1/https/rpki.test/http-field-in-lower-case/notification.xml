<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="df91e8b2-2452-4af7-ae27-5f3b404b0cb1" serial="1">
<snapshot uri="https://rpki.test/http-field-in-lower-case/df91e8b2-2452-4af7-ae27-5f3b404b0cb1/1/snapshot.xml" hash="3036560ff942d8dc455040cd708f6271dfa104bf044fe52eb7ab29d8db32a6d0"/>
</notification>
