<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="661174a3-038b-4f0c-a90d-297247d427da" serial="1">
<snapshot uri="https://rpki.test/661174a3-038b-4f0c-a90d-297247d427da/1/snapshot.xml" hash="bb3d77ad4f7d4fdb8d32cba09afaf4d4bc82a52ad65a1f9bdbb23ac7387cbf17"/>
</notification>
