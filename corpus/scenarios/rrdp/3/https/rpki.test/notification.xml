<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3806a2d2-939d-45d3-a958-d017faeffa2b" serial="3">
<snapshot uri="https://rpki.test/3806a2d2-939d-45d3-a958-d017faeffa2b/3/snapshot.xml" hash="62de1e64e27ecf6ed0038006d2534529865c9c2bea06f285b7234e92d7c29e90"/>
<delta serial="3" uri="https://rpki.test/3806a2d2-939d-45d3-a958-d017faeffa2b/3/delta.xml" hash="01231fd2611fa4d027be3dab7144d52c6283cd58ce370524baa4180d8337e1a2"/>
</notification>
