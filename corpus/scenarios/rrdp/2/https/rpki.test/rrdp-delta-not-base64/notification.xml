<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4e6a1ec-0d85-409a-a927-38523710a7e5" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-not-base64/d4e6a1ec-0d85-409a-a927-38523710a7e5/2/snapshot.xml" hash="e2c399a7aec8dca306212376b351c8cfb31575adb5bd7add422b3246084ac935"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-not-base64/d4e6a1ec-0d85-409a-a927-38523710a7e5/2/delta.xml" hash="0a03e0c5951a3e958f8e2069f8b9b2a1ed6a4e704bf0dc45b75d35e6acd8eff8"/>
</notification>
