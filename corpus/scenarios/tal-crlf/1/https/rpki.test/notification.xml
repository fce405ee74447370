<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e11bc5a0-701d-44c7-a87e-8b97f5baf168" serial="1">
<snapshot uri="https://rpki.test/e11bc5a0-701d-44c7-a87e-8b97f5baf168/1/snapshot.xml" hash="7617bc8c0435eb3a95716a3b3bf5eb626e765cbf2e7e6be2905caf501821363f"/>
</notification>
