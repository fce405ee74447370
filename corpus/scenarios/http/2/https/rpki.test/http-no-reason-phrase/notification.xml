<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="25e4ba16-cf40-4252-a063-3d022a0dd41b" serial="2">
<snapshot uri="https://rpki.test/http-no-reason-phrase/25e4ba16-cf40-4252-a063-3d022a0dd41b/2/snapshot.xml" hash="d2ad4bff42e80bcd037d697998df53b8aca1d53574a9de9bda35220f8ee437a7"/>
<delta serial="2" uri="https://rpki.test/http-no-reason-phrase/25e4ba16-cf40-4252-a063-3d022a0dd41b/2/delta.xml" hash="a7d8c6996d721191b147844de6a2e5604f5f0d36c547286893b0636724539fa1"/>
</notification>
