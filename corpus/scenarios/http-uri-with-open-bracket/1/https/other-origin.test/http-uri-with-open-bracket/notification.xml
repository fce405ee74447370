<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="094ffe95-2e3c-480e-a275-3a9c756f1fd2" serial="1">
<snapshot uri="https://other-origin.test/http-uri-with-open-bracket/094ffe95-2e3c-480e-a275-3a9c756f1fd2/1/snapshot.xml" hash="4bc410d453eea0b21ba85c7e0a134deff15b1359403140274a4ceace968fb49b"/>
</notification>
