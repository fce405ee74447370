<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fba3b75a-2c17-46dd-a929-6a66d562fe85" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-has-foreign--other/fba3b75a-2c17-46dd-a929-6a66d562fe85/1/snapshot.xml" hash="8d1d6ddd345b2fe213d5765728caf3fcaa118183a14c640b5c43055013690309"/>
</notification>
