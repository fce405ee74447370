<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f9b7fe9e-381c-4caa-a903-2cdaaff977d1" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-namespace/f9b7fe9e-381c-4caa-a903-2cdaaff977d1/1/snapshot.xml" hash="700139d9230d234c2c8193f2327febee8321d75054799f3d80385aa363ae1181"/>
</notification>
