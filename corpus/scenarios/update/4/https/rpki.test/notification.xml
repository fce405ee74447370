<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e783b634-7c89-48e0-a16d-0e42394820f8" serial="4">
<snapshot uri="https://rpki.test/e783b634-7c89-48e0-a16d-0e42394820f8/4/snapshot.xml" hash="9ff4255e9c8d8fd97acc1600e665a505c8f66c75e05592baf96cc4bc9736ad1c"/>
<delta serial="4" uri="https://rpki.test/e783b634-7c89-48e0-a16d-0e42394820f8/4/delta.xml" hash="7aac97924cfaf26f09e02815f99839a8bc065ea0b0fb609a865a8b027680ecb9"/>
</notification>
