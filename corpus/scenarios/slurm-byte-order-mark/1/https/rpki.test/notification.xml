<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0523511-4f22-4107-a04f-023d06b17632" serial="1">
<snapshot uri="https://rpki.test/e0523511-4f22-4107-a04f-023d06b17632/1/snapshot.xml" hash="6f5db62d1204a72271f76c7f058a0408d23828b7a6bd8d6a8c5d08645fe5af23"/>
</notification>
