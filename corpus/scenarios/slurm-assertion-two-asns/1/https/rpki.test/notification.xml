<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a3de70bf-d409-46de-aaba-dfbef24f805e" serial="1">
<snapshot uri="https://rpki.test/a3de70bf-d409-46de-aaba-dfbef24f805e/1/snapshot.xml" hash="b4442d3b06764f8e17ca673de4f2fc43e5091aa21457a922f871183779d8b5cb"/>
</notification>
