<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6b2c6fd8-b989-4640-aa97-57eacd6be0ce" serial="1">
<snapshot uri="https://rpki.test/time-manifest-expires-unreachable/6b2c6fd8-b989-4640-aa97-57eacd6be0ce/1/snapshot.xml" hash="81e38fb5350235fc236a5fa996ec4b9e97b3add60d161a9f12dbccec1d5bbc34"/>
</notification>
