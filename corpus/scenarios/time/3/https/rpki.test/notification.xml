<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7b6347d2-8edd-435d-aed3-38fa26270170" serial="3">
<snapshot uri="https://rpki.test/7b6347d2-8edd-435d-aed3-38fa26270170/3/snapshot.xml" hash="26712e5d7228aef9d69e76d523074037ebc1ed41748382b0ac0fea48b4398ab4"/>
<delta serial="3" uri="https://rpki.test/7b6347d2-8edd-435d-aed3-38fa26270170/3/delta.xml" hash="88ea86a01a18e842ea4a060f471a0472600aa141b7e5d6953d7365a4ce4b1edd"/>
</notification>
