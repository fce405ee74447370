<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="95cd4e03-89e6-4423-a962-6e74aa46db5a" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-empty-object/95cd4e03-89e6-4423-a962-6e74aa46db5a/1/snapshot.xml" hash="fc64af5db23ab2a2b4db994ae6c18c9263bfd69999232aaffe61af5d936fce8a"/>
</notification>
