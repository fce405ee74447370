<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4d3679f-2b63-45e2-a469-eff98a9d728c" serial="5">
<snapshot uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/5/snapshot.xml" hash="f57ec2e686267921f3d2bed7743021c93ae9509a1bd27a593a46773039d7b420"/>
<delta serial="2" uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/2/delta.xml" hash="f33440a2b36f59206b504b567daf65946c7fc60bfbc50a57aa9d7a7a9e2acb40"/>
<delta serial="3" uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/3/delta.xml" hash="9e563aa106b04cc91a637ad0556d4e2721a17ed87ebbd3a40213823dcce632b8"/>
<delta serial="4" uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/4/delta.xml" hash="ef4152bfa5766a110b2acc197b39c14521b3a4b6c6bf1b73b152675067e6f062"/>
<delta serial="5" uri="https://rpki.test/rrdp-later-delta-mutated/d4d3679f-2b63-45e2-a469-eff98a9d728c/5/delta.xml" hash="15268f5927506c32287a86aa2b5e394be96b6d6eef11ba4faf47797a50ce6da8"/>
</notification>
