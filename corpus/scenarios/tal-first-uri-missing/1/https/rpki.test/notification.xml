<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="77df300e-fee1-45b8-a21f-186a444c4229" serial="1">
<snapshot uri="https://rpki.test/77df300e-fee1-45b8-a21f-186a444c4229/1/snapshot.xml" hash="0d11894f23e861ca3998367d06434d46c2bd2549f4aeb521ebf1e37f6000c5ef"/>
</notification>
