<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b4d742b1-9a08-4880-aa0b-86f264eb2482" serial="1">
<snapshot uri="https://rpki.test/b4d742b1-9a08-4880-aa0b-86f264eb2482/1/snapshot.xml" hash="503d7857879ba297098725182095cd5b2eab05973f1efba234f0a5e300dd44b1"/>
</notification>
