<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28b595c7-4119-4409-a462-5f309cd48794" serial="2">
<snapshot uri="https://rpki.test/28b595c7-4119-4409-a462-5f309cd48794/2/snapshot.xml" hash="b1d5d771cb04d8b4fb3a2d1acc6a969965f7ca45389caa8bf08b2f91dd6e3d82"/>
<delta serial="2" uri="https://rpki.test/28b595c7-4119-4409-a462-5f309cd48794/2/delta.xml" hash="ff039b5c7e0bcc0e89de4712c1b4ad9bb183203c66c212ac983c8d904e13dd92"/>
</notification>
