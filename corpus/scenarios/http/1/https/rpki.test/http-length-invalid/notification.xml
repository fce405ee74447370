<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="de7b8efa-4193-4272-a176-02e03294df77" serial="1">
<snapshot uri="https://rpki.test/http-length-invalid/de7b8efa-4193-4272-a176-02e03294df77/1/snapshot.xml" hash="d8384e23472694dd57239c6000e7853ca6aca08ffbbfc4c4574727f1ff960226"/>
</notification>
