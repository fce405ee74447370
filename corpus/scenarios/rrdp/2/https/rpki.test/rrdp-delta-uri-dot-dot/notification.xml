<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="13725a5d-3c21-4a01-a0a5-34b595f49708" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-uri-dot-dot/13725a5d-3c21-4a01-a0a5-34b595f49708/2/snapshot.xml" hash="9487b257557f7882e5070236f6e5884887a2d07348d0028323a5c3f0b6f10073"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-uri-dot-dot/13725a5d-3c21-4a01-a0a5-34b595f49708/2/delta.xml" hash="3a85bb1198abb49c58ac2ba4db6430ab001e39467e19999465eadac489801826"/>
</notification>
