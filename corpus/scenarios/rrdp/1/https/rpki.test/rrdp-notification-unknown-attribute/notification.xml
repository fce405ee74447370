<notification xmlns="http://www.ripe.net/rpki/rrdp" note="1" version="1" session_id="9d50e93e-2203-45b4-a901-5811f762474a" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-unknown-attribute/9d50e93e-2203-45b4-a901-5811f762474a/1/snapshot.xml" hash="0310742b440edebed519dc37f3ff1006a66687cdc3aeef94899ee417b28e2e32"/>
</notification>
