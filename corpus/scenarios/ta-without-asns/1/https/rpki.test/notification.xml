<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2e59ccdf-0add-43fc-a010-0c5a5592b7fa" serial="1">
<snapshot uri="https://rpki.test/2e59ccdf-0add-43fc-a010-0c5a5592b7fa/1/snapshot.xml" hash="967f7ebf36e6409b68449eb696abaa1ccdc3fce96e8f4f9dd192ff7b8e1e6bab"/>
</notification>
