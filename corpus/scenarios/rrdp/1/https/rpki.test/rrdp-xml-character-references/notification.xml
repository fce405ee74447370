<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="49cfc9b1-46a1-49f6-a6f6-cadcb19fc940" serial="1">
<snapshot uri="https&#58;//rpki.test/rrdp-xml-character-references/49cfc9b1-46a1-49f6-a6f6-cadcb19fc940/1/snapshot.xml" hash="6eb72fda59dace19f76a62b08569b624ec7b9e99a2393862fa97066feb267864"/>
</notification>
