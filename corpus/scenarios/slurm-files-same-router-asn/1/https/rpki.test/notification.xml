<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0d231998-5dc2-4180-ae3d-db6076ee35e0" serial="1">
<snapshot uri="https://rpki.test/0d231998-5dc2-4180-ae3d-db6076ee35e0/1/snapshot.xml" hash="0e12e15f5c4e09d46f48c9b73f5878a4dd57cd9811b544dbd39b6591554748aa"/>
</notification>
