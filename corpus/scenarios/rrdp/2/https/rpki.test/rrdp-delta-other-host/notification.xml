<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="517d98f7-3eac-4f20-aea1-8f1703134b06" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-other-host/517d98f7-3eac-4f20-aea1-8f1703134b06/2/snapshot.xml" hash="07ab11c53d5512b7d479f54af4eb1d6a37650ae0d847109a85450cb5e82e4e45"/>
<delta serial="2" uri="https://other-origin.test/rrdp-delta-other-host/517d98f7-3eac-4f20-aea1-8f1703134b06/2/delta.xml" hash="123cc05c7988f5d9090cafa714a6f35ef98e0ed9ac4902b4a54b1e029eef1489"/>
</notification>
