<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e0a52471-6896-4b09-aea2-5a12920e84b3" serial="3">
<snapshot uri="https://rpki.test/e0a52471-6896-4b09-aea2-5a12920e84b3/3/snapshot.xml" hash="f66847a1c92681ae9c639303002b2d4bda4441a74ee718fa74be1744b6c7cec6"/>
<delta serial="3" uri="https://rpki.test/e0a52471-6896-4b09-aea2-5a12920e84b3/3/delta.xml" hash="33d6013747214dcb27e9591a194938b0d965d6d326d7bc97e2381038b773fd54"/>
</notification>
