<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7" serial="2">
<snapshot uri="https://rpki.test/http-length-too-large/c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7/2/snapshot.xml" hash="3cd3ce0d58507f16de46acb39fb1966ace0a26a8087ba8c63a9acf825b7b039d"/>
</notification>
