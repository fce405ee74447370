<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="77c28d5b-0154-4aad-a53b-87c4ee0642f9" serial="1">
<snapshot uri="https://rpki.test/limit-https-drips-body/77c28d5b-0154-4aad-a53b-87c4ee0642f9/1/snapshot.xml" hash="c923cefd1df5314ff5b8b517a40d3b78a1f3a12ea1f8247d0cc6bcbf31eea1aa"/>
</notification>
