<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a90b5b44-97b4-45c2-ad4f-d9299c250a3d" serial="1">
<snapshot uri="https://rpki.test/a90b5b44-97b4-45c2-ad4f-d9299c250a3d/1/snapshot.xml" hash="8b9f414d435245475abbf2f1ab82bea3ee29ea2c40c76aa88f22e4adba983dfc"/>
</notification>
