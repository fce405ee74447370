<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f2309697-fe20-4efb-ae1a-64f4804fe8b0" serial="2">
<snapshot uri="https://rpki.test/f2309697-fe20-4efb-ae1a-64f4804fe8b0/2/snapshot.xml" hash="870334028cbc4c02a1c9cc4e30b68b85cc1322f2d368f1474d22d49518d34c6d"/>
<delta serial="2" uri="https://rpki.test/f2309697-fe20-4efb-ae1a-64f4804fe8b0/2/delta.xml" hash="93bd81b46510f23d6c7972d7d3db86e128f97098a80cf75187464413fc0e382f"/>
</notification>
