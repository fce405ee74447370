<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="220c09b6-6cd4-47cb-a63d-d6ad8858a556" serial="1">
<snapshot uri="https://rpki.test/220c09b6-6cd4-47cb-a63d-d6ad8858a556/1/snapshot.xml" hash="8afdfbee622198e465b2f2542489005a296361641cc2ba1785ba3a10b515d17e"/>
</notification>
