<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e5413d12-24de-4e23-a33e-12a00734b201" serial="2">
<snapshot uri="https://rpki.test/rrdp-notification-delta-without-hash/e5413d12-24de-4e23-a33e-12a00734b201/2/snapshot.xml" hash="b383bbf691f5183739c59a3c2a4a8161553b843c06c1093b33b7fed85438a1dd"/>
<delta serial="2" uri="https://rpki.test/rrdp-notification-delta-without-hash/e5413d12-24de-4e23-a33e-12a00734b201/2/delta.xml"/>
</notification>
