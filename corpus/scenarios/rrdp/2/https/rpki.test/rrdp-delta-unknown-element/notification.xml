<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f6c539de-3a99-4bda-ab72-bda8c77b9552" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-unknown-element/f6c539de-3a99-4bda-ab72-bda8c77b9552/2/snapshot.xml" hash="7bc2a08c91477a02e91a2cdd9a1f4b6a0796fe741bf53c1cec6f47998029edba"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-unknown-element/f6c539de-3a99-4bda-ab72-bda8c77b9552/2/delta.xml" hash="c4bd76aef3943f607b0a9a730cc64f5a7fe47572b5908f09b36fef81263ba68e"/>
</notification>
