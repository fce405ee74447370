<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0b3890e8-9e19-4e30-ab96-3b897193c297" serial="2">
<delta serial="2" uri="https://rpki.test/rrdp-notification-no-snapshot/0b3890e8-9e19-4e30-ab96-3b897193c297/2/delta.xml" hash="828874a21badc4adb0d00ff108e35e90ec20a9f3ad8483bd3efb30bd583a4dcd"/>
</notification>
