<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="685c3bb0-2f04-4693-aa26-0960ef1fa1ec" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-unclosed/685c3bb0-2f04-4693-aa26-0960ef1fa1ec/2/snapshot.xml" hash="df3f7368e3cd6baffa90e1aecb3fcf57b6209c6eacd81c85890dfaa13d0df660"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-unclosed/685c3bb0-2f04-4693-aa26-0960ef1fa1ec/2/delta.xml" hash="25098971580e9d2de10fd1a66b9b2a777fcaff29f4a9ddaf42b79032eb4e5cc7"/>
</notification>
