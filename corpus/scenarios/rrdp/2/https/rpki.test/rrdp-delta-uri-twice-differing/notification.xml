<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="04595481-c040-4a39-a3de-a17ed21cd02b" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-uri-twice-differing/04595481-c040-4a39-a3de-a17ed21cd02b/2/snapshot.xml" hash="818bebc05e466c47fd1dc359d13e6812b6ce662e532fce1f95b0a2c581ecec3e"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-uri-twice-differing/04595481-c040-4a39-a3de-a17ed21cd02b/2/delta.xml" hash="3239cd6c59108cfdf0ff4196597d922a1019cfa59b39f8a6c8811e32de301416"/>
</notification>
