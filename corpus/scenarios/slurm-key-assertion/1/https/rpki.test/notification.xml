<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="50e837fb-85f4-4b1a-aea3-99471e32d26f" serial="1">
<snapshot uri="https://rpki.test/50e837fb-85f4-4b1a-aea3-99471e32d26f/1/snapshot.xml" hash="9d2017223a76fca79baf6b548e0d462bf05c65a1bc77cda76ae9d5586bdd76cc"/>
</notification>
