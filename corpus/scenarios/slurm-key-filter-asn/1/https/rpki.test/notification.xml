<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1ead82ef-605f-44ec-acdc-013fb4bc15b9" serial="1">
<snapshot uri="https://rpki.test/1ead82ef-605f-44ec-acdc-013fb4bc15b9/1/snapshot.xml" hash="fc62802e72420a53c6cac031d33a85ea0ce70ae5999194efd3f1c7b47c732e3f"/>
</notification>
