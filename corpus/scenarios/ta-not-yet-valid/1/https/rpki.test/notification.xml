<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="5a0e1e93-1fd6-4228-adf7-50af97133d76" serial="1">
<snapshot uri="https://rpki.test/5a0e1e93-1fd6-4228-adf7-50af97133d76/1/snapshot.xml" hash="b096400a567b33f42364ba408b8d0b74416dfd5d653e7c43f1de374b94c6ac0f"/>
</notification>
