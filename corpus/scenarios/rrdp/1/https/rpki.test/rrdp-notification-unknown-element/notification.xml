<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="bb64dc20-8e22-4aef-ab72-9c939f5729d0" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-unknown-element/bb64dc20-8e22-4aef-ab72-9c939f5729d0/1/snapshot.xml" hash="a58f6e211b6fc245af8032275a2b0ea92c27ccd907799156e5996976c31340fb"/>
<note/>
</notification>
