<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3f139db1-0005-4369-a238-e6b70cf1b7de" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-unknown-attribute/3f139db1-0005-4369-a238-e6b70cf1b7de/2/snapshot.xml" hash="614c66cfe9424ab8b112bce6430335de54904935b66659251af8f6e218122b2d"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-unknown-attribute/3f139db1-0005-4369-a238-e6b70cf1b7de/2/delta.xml" hash="305bf5415d092684da21075a6596fb3ce7954acb4c94087ab071364663729142"/>
</notification>
