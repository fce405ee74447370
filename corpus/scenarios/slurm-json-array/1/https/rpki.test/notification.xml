<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b96f34a5-803b-4dc0-ac55-756bef8687f0" serial="1">
<snapshot uri="https://rpki.test/b96f34a5-803b-4dc0-ac55-756bef8687f0/1/snapshot.xml" hash="f87cb51a77155055f93ee4c1496ff02e5283ec5c35dd6c3b456cca4e13c858f2"/>
</notification>
