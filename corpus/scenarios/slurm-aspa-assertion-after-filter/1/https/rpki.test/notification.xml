<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d8a8c6f5-a91a-4202-ae15-2f5ac2824adf" serial="1">
<snapshot uri="https://rpki.test/d8a8c6f5-a91a-4202-ae15-2f5ac2824adf/1/snapshot.xml" hash="9fedf260341999181a0605d36081247268400f2a4331ee8ed6c1d428bb21bd5a"/>
</notification>
