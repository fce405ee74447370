<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4fabd1d-5735-4446-a87d-48455954ca42" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-missing/d4fabd1d-5735-4446-a87d-48455954ca42/1/snapshot.xml" hash="420d493c05eddb5d55f7f2a4659e07789ac0cccb3b186f4b5f51a59fc0c91853"/>
</notification>
