<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="805d34a2-4e41-4a57-afee-5199f2570586" serial="1">
<snapshot uri="https://rpki.test/rrdp-server-of-revoked-ca/805d34a2-4e41-4a57-afee-5199f2570586/1/snapshot.xml" hash="7e37cde726dc1ab08c6a3e50dba1f5feef9d84a1f80156e0580ba2a0c058c80d"/>
</notification>
