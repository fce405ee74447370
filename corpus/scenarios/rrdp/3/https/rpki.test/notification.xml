<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a689e90-c0f2-4581-a080-a21043d4cfd2" serial="3">
<snapshot uri="https://rpki.test/9a689e90-c0f2-4581-a080-a21043d4cfd2/3/snapshot.xml" hash="7c3b3e02e656dfa1743b43484b9e3151829efbdc3042766c4f7cfdf7cd15bd48"/>
<delta serial="3" uri="https://rpki.test/9a689e90-c0f2-4581-a080-a21043d4cfd2/3/delta.xml" hash="2de2315fabfbe666f0d047d3d237b174903b6a27af3dbff678102e323c7a946d"/>
</notification>
