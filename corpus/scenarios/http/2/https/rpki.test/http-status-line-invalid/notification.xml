<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5" serial="2">
<snapshot uri="https://rpki.test/http-status-line-invalid/3c2c063b-cae3-4ce8-a5b4-5d797d41d6b5/2/snapshot.xml" hash="4b9e5c888447728cc3bca97f16dfa360627d51ab252eac76021f67af9f564f73"/>
</notification>
