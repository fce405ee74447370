<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7a0e70c5-25a5-4359-a39a-0072e35cff7f" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-replaces-foreign/7a0e70c5-25a5-4359-a39a-0072e35cff7f/1/snapshot.xml" hash="61816ccf3e3b11b8a138a214d9fb866bed808506d3d016b6976141e22b597df1"/>
</notification>
