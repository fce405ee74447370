<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fba3b75a-2c17-46dd-a929-6a66d562fe85" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-has-foreign--other/fba3b75a-2c17-46dd-a929-6a66d562fe85/2/snapshot.xml" hash="3195ca8c5810ca452a9c8611309a71ba23c58e0e87fcb880bd0cfd7accce6fde"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-has-foreign--other/fba3b75a-2c17-46dd-a929-6a66d562fe85/2/delta.xml" hash="7d3f54bc00ae6da3f4f7735d31de68f04e77c6e231e15ccd4b59e04700964c9f"/>
</notification>
