<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="35710d6f-92d3-4b50-a1a5-66655781e9e5" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-two-snapshots/35710d6f-92d3-4b50-a1a5-66655781e9e5/1/snapshot.xml" hash="839596037237485ac34f5e19735403bc7f2305d171ef330277c4c0aecf570585"/>
<snapshot uri="https://rpki.test/rrdp-notification-two-snapshots/35710d6f-92d3-4b50-a1a5-66655781e9e5/1/snapshot.xml" hash="839596037237485ac34f5e19735403bc7f2305d171ef330277c4c0aecf570585"/>
</notification>
