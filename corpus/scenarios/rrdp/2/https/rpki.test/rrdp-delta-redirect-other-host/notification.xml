<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fd9672a5-58b2-48c0-a580-fda6befb1ac6" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-redirect-other-host/fd9672a5-58b2-48c0-a580-fda6befb1ac6/2/snapshot.xml" hash="aa85d742c513e4ef73c7d24f3306ee01598c47dc4ba61f406264bd39c30754a8"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-redirect-other-host/fd9672a5-58b2-48c0-a580-fda6befb1ac6/2/delta.xml" hash="b9b1125cd5e1c92bc4c40df0eb11c116c456f7285cadc63cd378bafa26b4bf11"/>
</notification>
