<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="cf6a450e-ab82-4b5a-a61c-55a774766697" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-replaces-foreign--other/cf6a450e-ab82-4b5a-a61c-55a774766697/2/snapshot.xml" hash="9329ba94b4aa4e5978d318377d5d946fb0a1bba6fcc9fbd20d92bb987c1ecb0d"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-replaces-foreign--other/cf6a450e-ab82-4b5a-a61c-55a774766697/2/delta.xml" hash="327fa3f6010bf1b163909bb3cf0a017a341642c12b42059284229678e3edae49"/>
</notification>
