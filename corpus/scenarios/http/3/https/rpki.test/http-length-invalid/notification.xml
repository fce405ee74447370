<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="de7b8efa-4193-4272-a176-02e03294df77" serial="3">
<snapshot uri="https://rpki.test/http-length-invalid/de7b8efa-4193-4272-a176-02e03294df77/3/snapshot.xml" hash="4bb748b4dd303def4f738db46f14b12a5a69e4b64902697cce26bc5737f33478"/>
</notification>
