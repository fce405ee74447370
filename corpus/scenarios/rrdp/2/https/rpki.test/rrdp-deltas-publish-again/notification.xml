<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2e8edc3a-e910-4f53-a4f2-14112bfca9b7" serial="4">
<snapshot uri="https://rpki.test/rrdp-deltas-publish-again/2e8edc3a-e910-4f53-a4f2-14112bfca9b7/4/snapshot.xml" hash="1874c6d90496c300715b2c6b0c725ccfb16448bfe7373c10e8edfa780b04b3db"/>
<delta serial="2" uri="https://rpki.test/rrdp-deltas-publish-again/2e8edc3a-e910-4f53-a4f2-14112bfca9b7/2/delta.xml" hash="ddfba105185e370d88ea09673ec93cd5c3c30ade700c19795b9f4282f47e19de"/>
<delta serial="3" uri="https://rpki.test/rrdp-deltas-publish-again/2e8edc3a-e910-4f53-a4f2-14112bfca9b7/3/delta.xml" hash="a8bdffa2d6e86f767a9fb348f316016ca65faa7fb8dd441e4c5a5fda85612d25"/>
<delta serial="4" uri="https://rpki.test/rrdp-deltas-publish-again/2e8edc3a-e910-4f53-a4f2-14112bfca9b7/4/delta.xml" hash="a89b813a89e1e102e8adc8363bcb737331e4c15cc46dc7babcd36503e1f52803"/>
</notification>
