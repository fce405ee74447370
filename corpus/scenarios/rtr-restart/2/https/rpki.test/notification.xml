<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ca886aa2-ade0-4167-a25b-51d4ca0f9a19" serial="2">
<snapshot uri="https://rpki.test/ca886aa2-ade0-4167-a25b-51d4ca0f9a19/2/snapshot.xml" hash="78fa9f3488729e08bcc3d53abff585d92e5afdf3983751f9d3d8b5e17da15596"/>
<delta serial="2" uri="https://rpki.test/ca886aa2-ade0-4167-a25b-51d4ca0f9a19/2/delta.xml" hash="25f294d70d3a981b633cefde3fa79ec03af64d85494b4751e69811526e6fa432"/>
</notification>
