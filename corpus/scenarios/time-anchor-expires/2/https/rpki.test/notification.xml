<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e3f3c47e-aee9-44ca-aa07-5e7034e50dd2" serial="2">
<snapshot uri="https://rpki.test/e3f3c47e-aee9-44ca-aa07-5e7034e50dd2/2/snapshot.xml" hash="f64c579d3a1d3b644ee963bbcfc586d2be2d840e70b6e8b119e8cc62ba80fd15"/>
<delta serial="2" uri="https://rpki.test/e3f3c47e-aee9-44ca-aa07-5e7034e50dd2/2/delta.xml" hash="711c8d4c9077a3228aee380f87b639513e3400b6eabef34d855cbaa28c7bc059"/>
</notification>
