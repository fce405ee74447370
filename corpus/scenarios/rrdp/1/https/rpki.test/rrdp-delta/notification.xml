<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f2c27cc1-bd9a-45a2-a45e-26ec9c15ef84" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta/f2c27cc1-bd9a-45a2-a45e-26ec9c15ef84/1/snapshot.xml" hash="c24a614ee0f654df267f6e8ece885dd55907b2a3c7a7f7157018392a6751fe5b"/>
</notification>
