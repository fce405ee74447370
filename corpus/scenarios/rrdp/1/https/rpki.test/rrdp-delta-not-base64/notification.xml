<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4e6a1ec-0d85-409a-a927-38523710a7e5" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-not-base64/d4e6a1ec-0d85-409a-a927-38523710a7e5/1/snapshot.xml" hash="90c5b880dcdcc1e0cbf5e4f0a948fa7a61db9a9570e4a69a410045f84d824e9b"/>
</notification>
