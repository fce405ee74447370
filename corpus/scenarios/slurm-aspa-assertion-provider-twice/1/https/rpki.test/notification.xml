<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="4f8ed5b8-79f1-4987-a941-5f1e14bb72a3" serial="1">
<snapshot uri="https://rpki.test/4f8ed5b8-79f1-4987-a941-5f1e14bb72a3/1/snapshot.xml" hash="89748b4bc72219bf1f3b9568f644d73a04edf5581f6b47a32c26400692c4b98f"/>
</notification>
