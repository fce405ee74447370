<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4e362ab-9a1a-4521-ab25-b29ad16a1f86" serial="1">
<snapshot uri="https://rpki.test/d4e362ab-9a1a-4521-ab25-b29ad16a1f86/1/snapshot.xml" hash="fa526ac89aa2a35cef8f5095933db28f9623a70a6cb33e5f87cc2c99c7212198"/>
</notification>
