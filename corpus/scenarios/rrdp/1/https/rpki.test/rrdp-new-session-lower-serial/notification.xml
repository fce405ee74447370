<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6a71d9af-8071-4006-a8af-6cc9608900d7" serial="5">
<snapshot uri="https://rpki.test/rrdp-new-session-lower-serial/6a71d9af-8071-4006-a8af-6cc9608900d7/5/snapshot.xml" hash="aae7e43dd6891e374dfd59e7484a1b69100d2509aae0ed8128fcd9c4dcdda41c"/>
</notification>
