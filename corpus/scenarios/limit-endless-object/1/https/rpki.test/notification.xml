<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="653d777d-1a5b-4b21-af70-191eb82a8e12" serial="1">
<snapshot uri="https://rpki.test/653d777d-1a5b-4b21-af70-191eb82a8e12/1/snapshot.xml" hash="818805101ed982cc88b6c48b1b82cae79585ba63c308c35d6bbc314c052ec182"/>
</notification>
