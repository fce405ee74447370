<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a3189c80-54d6-4d05-a553-e4b535122da0" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-empty/a3189c80-54d6-4d05-a553-e4b535122da0/2/snapshot.xml" hash="a0369b392b6342896b747e2a8440cea8aa9bcad46443e9028d78f108f637b1c2"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-empty/a3189c80-54d6-4d05-a553-e4b535122da0/2/delta.xml" hash="543cc1195364628e17f7c27f4722ef83ffdf19a4062c95e07ae11bbf63d5a4ee"/>
</notification>
