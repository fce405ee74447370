<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f2c27cc1-bd9a-45a2-a45e-26ec9c15ef84" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta/f2c27cc1-bd9a-45a2-a45e-26ec9c15ef84/2/snapshot.xml" hash="35b043b1788200e4f1dcdc570a3d29216f0509c00d89293d2d8daf2ef2a03876"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta/f2c27cc1-bd9a-45a2-a45e-26ec9c15ef84/2/delta.xml" hash="54d6af10df942ed0db26a9239b83783e314908844a17902d2444eb7730a1f661"/>
</notification>
