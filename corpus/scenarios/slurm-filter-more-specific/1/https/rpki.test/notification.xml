<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d304bc12-9f3b-424c-a479-f58af5adab91" serial="1">
<snapshot uri="https://rpki.test/d304bc12-9f3b-424c-a479-f58af5adab91/1/snapshot.xml" hash="17c2c3518ff3980048d365effe4af2c6c69b58a7857838e2f2098c20d202d59e"/>
</notification>
