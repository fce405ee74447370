<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0fcb8adc-1579-41f6-ad1a-65a5992e44af" serial="1">
<snapshot uri="https://rpki.test/0fcb8adc-1579-41f6-ad1a-65a5992e44af/1/snapshot.xml" hash="e5d8aa238a7e01d39c505ccb1a0f75fe5fd2edca02942e100f08f9522f4e9b80"/>
</notification>
