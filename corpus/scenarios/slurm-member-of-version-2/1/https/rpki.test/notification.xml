<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="29f8fbdc-70e9-4bda-a2c9-5471cf1add51" serial="1">
<snapshot uri="https://rpki.test/29f8fbdc-70e9-4bda-a2c9-5471cf1add51/1/snapshot.xml" hash="b22ed41d175443cc99e37bff6244f8faa253d700f3beb658e36cc6086a1e9f28"/>
</notification>
