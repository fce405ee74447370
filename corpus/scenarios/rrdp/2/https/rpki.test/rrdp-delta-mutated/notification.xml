<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a3774c2-9cb3-4039-a9fd-90d2254ed4b3" serial="3">
<snapshot uri="https://rpki.test/rrdp-delta-mutated/9a3774c2-9cb3-4039-a9fd-90d2254ed4b3/3/snapshot.xml" hash="58a11a7080842853b4afc97007ae5a998d3568fdce7ee64e304518f1e514d185"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-mutated/9a3774c2-9cb3-4039-a9fd-90d2254ed4b3/2/delta.xml" hash="2210c7074ce4730a7810344b210f94938f24275781405ce4ee0e1d502b9ebaf8"/>
<delta serial="3" uri="https://rpki.test/rrdp-delta-mutated/9a3774c2-9cb3-4039-a9fd-90d2254ed4b3/3/delta.xml" hash="c8877b694fea71055a6514dd9ee2207e45d84f51699e98c291d80dc5403a18b1"/>
</notification>
