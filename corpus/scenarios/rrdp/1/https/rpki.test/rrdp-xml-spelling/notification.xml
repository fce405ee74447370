<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c19f86cf-6683-417f-ac81-e44a44a985d0" serial="1">
<snapshot uri="https://rpki.test/rrdp-xml-spelling/c19f86cf-6683-417f-ac81-e44a44a985d0/1/snapshot.xml" hash="28B2FBFF6BD23B311082D86060F9634023AFA009879033CBD8D28AAD6DCE8DB8"/>
</notification>
