<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7763d13f-ecc0-4747-a614-78d1b933da8b" serial="1">
<snapshot uri="https://rpki.test/7763d13f-ecc0-4747-a614-78d1b933da8b/1/snapshot.xml" hash="286a0563dc7fbbebc203eaea6d8715d9678e2a2fa6169941529363dcad7cb54e"/>
</notification>
