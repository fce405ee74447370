<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f2309697-fe20-4efb-ae1a-64f4804fe8b0" serial="1">
<snapshot uri="https://rpki.test/f2309697-fe20-4efb-ae1a-64f4804fe8b0/1/snapshot.xml" hash="621547571792f6361acacd6fb7270432a92067a156c3845f229910c386cf7b7a"/>
</notification>
