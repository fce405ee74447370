<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b17f8248-8530-413c-a722-af6720037388" serial="2">
<snapshot uri="https://rpki.test/b17f8248-8530-413c-a722-af6720037388/2/snapshot.xml" hash="51d685d158f8d80a894af3ded84f76bd83cc2aa791c0aba9705a392a736bef7a"/>
<delta serial="2" uri="https://rpki.test/b17f8248-8530-413c-a722-af6720037388/2/delta.xml" hash="e0100f320f0541b862ba4710627d753e768f11550300806df4e2347c1f7fb96a"/>
</notification>
