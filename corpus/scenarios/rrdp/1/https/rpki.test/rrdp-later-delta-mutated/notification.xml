<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4d3679f-2b63-45e2-a469-eff98a9d728c" serial="4">
<snapshot uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/4/snapshot.xml" hash="fa8145496dc1556304e193376d80192569c9e27c9a871a2a3c2b238d248015e4"/>
<delta serial="2" uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/2/delta.xml" hash="f33440a2b36f59206b504b567daf65946c7fc60bfbc50a57aa9d7a7a9e2acb40"/>
<delta serial="3" uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/3/delta.xml" hash="9e563aa106b04cc91a637ad0556d4e2721a17ed87ebbd3a40213823dcce632b8"/>
<delta serial="4" uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/4/delta.xml" hash="339f6595a3b37af80afa6870b249434a958cc4d17bdd27448d3b8bd188d78928"/>
</notification>
