<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="04595481-c040-4a39-a3de-a17ed21cd02b" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-uri-twice-differing/04595481-c040-4a39-a3de-a17ed21cd02b/1/snapshot.xml" hash="afd502acd721e38520d8157baa69674d7fb73669c70d24d87a28119d4b0ea5ba"/>
</notification>
