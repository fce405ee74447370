<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e1454a7f-2217-477e-acf2-25c93c60d5f6" serial="1">
<snapshot uri="https://rpki.test/e1454a7f-2217-477e-acf2-25c93c60d5f6/1/snapshot.xml" hash="ca642f5986886c5a8b7ac9bfa9d84b01fee56b5dcd01850621e8b9688b6a4f1a"/>
</notification>
