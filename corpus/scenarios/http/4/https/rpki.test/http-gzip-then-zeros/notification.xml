<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="46f9d484-e6b0-4b4b-a9b2-ea662cadd688" serial="4">
<snapshot uri="https://rpki.test/http-gzip-then-zeros/46f9d484-e6b0-4b4b-a9b2-ea662cadd688/4/snapshot.xml" hash="fed75865e2d616d7466b1a1f6f845351c24fd9592188ed06fdf2fd292b65c82c"/>
</notification>
