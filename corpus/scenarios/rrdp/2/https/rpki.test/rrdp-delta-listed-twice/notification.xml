<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="55e4ec52-f67e-4958-a26e-fd84be996447" serial="4">
<snapshot uri="https://rpki.test/rrdp-delta-listed-twice/55e4ec52-f67e-4958-a26e-fd84be996447/4/snapshot.xml" hash="69c22c715b5481fdf3ee7b39f06cf6ee2d276e244755bc20fbe7d9a0829d2aa2"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-listed-twice/55e4ec52-f67e-4958-a26e-fd84be996447/2/delta.xml" hash="9c77811749c526e3fa64792c2ba99249588be5077be618bd16b0d334efeb94a1"/>
<delta serial="3" uri="https://rpki.test/rrdp-delta-listed-twice/55e4ec52-f67e-4958-a26e-fd84be996447/3/delta.xml" hash="6fdbe6de3944854e41f7f9e6363662f20873f33e884926e12b1c4d8a5f3d9594"/>
<delta serial="3" uri="https://rpki.test/rrdp-delta-listed-twice/55e4ec52-f67e-4958-a26e-fd84be996447/3/delta.xml" hash="6fdbe6de3944854e41f7f9e6363662f20873f33e884926e12b1c4d8a5f3d9594"/>
<delta serial="4" uri="https://rpki.test/rrdp-delta-listed-twice/55e4ec52-f67e-4958-a26e-fd84be996447/4/delta.xml" hash="e4dc48a3ba5dc1ac78024cad73557cbf98f4e311d0496bccc6e23401e57c1f41"/>
</notification>
