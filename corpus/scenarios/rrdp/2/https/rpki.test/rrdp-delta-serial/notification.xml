<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ff55487c-e631-4054-a497-c516d2a359d7" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-serial/ff55487c-e631-4054-a497-c516d2a359d7/2/snapshot.xml" hash="d12007c30328042e7c1481a5ecb36f0746670d24aee26add45b25a4f3bf9f767"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-serial/ff55487c-e631-4054-a497-c516d2a359d7/2/delta.xml" hash="99e80277b279398babc0a654b5a7698e19b31c7804af4b646be914fbee5483e8"/>
</notification>
