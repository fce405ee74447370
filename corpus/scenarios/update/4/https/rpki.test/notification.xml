<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28b595c7-4119-4409-a462-5f309cd48794" serial="4">
<snapshot uri="https://rpki.test/28b595c7-4119-4409-a462-5f309cd48794/4/snapshot.xml" hash="5d70676ba3d089ea9a0033e4fa3bdbbb3c974efd04af4e2b2649407998c3a512"/>
<delta serial="4" uri="https://rpki.test/28b595c7-4119-4409-a462-5f309cd48794/4/delta.xml" hash="9214ff4f62ea4650480c3c489fa8b6926b8c20b880d9f9931b7e50caa943f676"/>
</notification>
