<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fae89b36-bfe8-4a17-a7c6-7fbb2f07b416" serial="1">
<snapshot uri="https://rpki.test/fae89b36-bfe8-4a17-a7c6-7fbb2f07b416/1/snapshot.xml" hash="7e358ebd0e061e96c7452cc3ae1883ccddd83f1df55af754e08fbc321ffd8901"/>
</notification>
