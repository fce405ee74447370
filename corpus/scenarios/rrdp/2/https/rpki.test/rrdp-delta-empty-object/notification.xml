<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="95cd4e03-89e6-4423-a962-6e74aa46db5a" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-empty-object/95cd4e03-89e6-4423-a962-6e74aa46db5a/2/snapshot.xml" hash="b8fd5658c5966ffab22a28e75afe0f14f8be71cb3a7c3e40fc620c1c29bc421b"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-empty-object/95cd4e03-89e6-4423-a962-6e74aa46db5a/2/delta.xml" hash="8ef1faed22163955b17251d474fd66b7451f80a7ec8392bb3d4ba70aec9d46fc"/>
</notification>
