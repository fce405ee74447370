<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="de7b8efa-4193-4272-a176-02e03294df77" serial="4">
<snapshot uri="https://rpki.test/http-length-invalid/de7b8efa-4193-4272-a176-02e03294df77/4/snapshot.xml" hash="4c63a2198c2e91ec59b6bb68682024ba6995ff6685d2594662b72b2e4680a60f"/>
</notification>
