<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3457479b-a96e-4033-a433-adabe370fa0f" serial="1">
<snapshot uri="https://rpki.test/3457479b-a96e-4033-a433-adabe370fa0f/1/snapshot.xml" hash="59ef73b25d0043dbbc3d8843183067ca75bad2f42a08073bd605f082e3a3536d"/>
</notification>
