<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="21ed0b8e-f30a-412c-a804-68428b82ebe6" serial="1">
<snapshot uri="https://rpki.test/21ed0b8e-f30a-412c-a804-68428b82ebe6/1/snapshot.xml" hash="e7defc942451bc9f0d972bc29b94e07d5316c22d843350e58b2e13b3ddb0f11b"/>
</notification>
