<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="65368bc0-0b2d-4298-a844-d3dd5cfabc5a" serial="1">
<snapshot uri="https://rpki.test/http-pieces/65368bc0-0b2d-4298-a844-d3dd5cfabc5a/1/snapshot.xml" hash="bb7d0c771a66fef1acc3fc0dba62dea4c646fcbf29b8c1c1f59088a060074e0b"/>
</notification>
