<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a3774c2-9cb3-4039-a9fd-90d2254ed4b3" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-mutated/9a3774c2-9cb3-4039-a9fd-90d2254ed4b3/2/snapshot.xml" hash="55ba27713cced7d692c778066ab74bedd5a6534b5a9db6858d444eeb48a83d15"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-mutated/9a3774c2-9cb3-4039-a9fd-90d2254ed4b3/2/delta.xml" hash="281b1d25b121184517e2ea8436f3100746f1e165dbfb24d1a2c59931eb203cd2"/>
</notification>
