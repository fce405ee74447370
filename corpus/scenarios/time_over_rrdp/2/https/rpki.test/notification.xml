<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46e11763-a103-46ef-a0e5-c578d48dbca1" serial="2">
<snapshot uri="https://rpki.test/46e11763-a103-46ef-a0e5-c578d48dbca1/2/snapshot.xml" hash="39674f36fa2b2e22a0b7d142372a9f76a6066154a682cf57378f1653ecaeb1a2"/>
<delta serial="2" uri="https://rpki.test/46e11763-a103-46ef-a0e5-c578d48dbca1/2/delta.xml" hash="02d58f9c5210f95819777febcab7b8df5917f70fd65a9a9261ffc201965cb88c"/>
</notification>
