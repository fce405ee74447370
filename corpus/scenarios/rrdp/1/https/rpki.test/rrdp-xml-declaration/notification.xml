<?xml version="1.0" encoding="US-ASCII"?>
<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ce0194ce-3203-4248-aa32-bea722692016" serial="1">
<snapshot uri="https://rpki.test/rrdp-xml-declaration/ce0194ce-3203-4248-aa32-bea722692016/1/snapshot.xml" hash="a2d008fcca0b3ed552220a888574ee17e2364451637aef1e2f21008c3ec9a584"/>
</notification>
