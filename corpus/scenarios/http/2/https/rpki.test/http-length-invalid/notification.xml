<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="de7b8efa-4193-4272-a176-02e03294df77" serial="2">
<snapshot uri="https://rpki.test/http-length-invalid/de7b8efa-4193-4272-a176-02e03294df77/2/snapshot.xml" hash="64bc28dce1239aba957dd05ec2e65bb9bfd538c451f9d359bf9e9d26440d2abc"/>
</notification>
