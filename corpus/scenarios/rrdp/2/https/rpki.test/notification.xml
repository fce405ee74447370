<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d670f715-92c1-433d-ab1d-56b29cdbdbf1" serial="2">
<snapshot uri="https://rpki.test/d670f715-92c1-433d-ab1d-56b29cdbdbf1/2/snapshot.xml" hash="454c25794603a1120cec8cbab047923feddc6bbe4beb62035d632dedcd63bc6a"/>
<delta serial="2" uri="https://rpki.test/d670f715-92c1-433d-ab1d-56b29cdbdbf1/2/delta.xml" hash="d05a159d7ade27e6ab43881170188798d2f21025ba597a20c7b1b9ff4740ab2b"/>
</notification>
