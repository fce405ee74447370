<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="14afab8f-1915-4bc4-a41d-0aab9c1dff08" serial="4">
<snapshot uri="https://rpki.test/14afab8f-1915-4bc4-a41d-0aab9c1dff08/4/snapshot.xml" hash="e7e8488f7d4ac9074fac137d8ccc2b5a198015309927bec8c02d5864d8a517a8"/>
<delta serial="4" uri="https://rpki.test/14afab8f-1915-4bc4-a41d-0aab9c1dff08/4/delta.xml" hash="05844e073a97675384ae7b700eb026589d6500c47c770a0afe5c2ff2d833b6d1"/>
</notification>
