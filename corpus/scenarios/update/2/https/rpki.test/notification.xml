<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="14afab8f-1915-4bc4-a41d-0aab9c1dff08" serial="2">
<snapshot uri="https://rpki.test/14afab8f-1915-4bc4-a41d-0aab9c1dff08/2/snapshot.xml" hash="7d3de4f4d100d20636847a79cea114517c4a8a2da589549b4f19e15d1f891b41"/>
<delta serial="2" uri="https://rpki.test/14afab8f-1915-4bc4-a41d-0aab9c1dff08/2/delta.xml" hash="4ec45912bedb3317de4ae18201cc64b7cd98655cf60ba37b5d41c81b49037c2f"/>
</notification>
