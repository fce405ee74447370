<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c8833fa6-ccc6-4368-adaa-a00b0d3ab2bf" serial="1">
<snapshot uri="https://rpki.test/c8833fa6-ccc6-4368-adaa-a00b0d3ab2bf/1/snapshot.xml" hash="6535e1eb97f7adf089447c35b7a3308a2dd4c2c7af2ed01aeb26641c373de82c"/>
</notification>
